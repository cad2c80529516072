/** Measures the pages under load, on loopback. */
@NullMarked
package org.evenhand.benchmark.load;

import org.jspecify.annotations.NullMarked;
