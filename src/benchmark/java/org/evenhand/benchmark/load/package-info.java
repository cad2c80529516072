/** Measures the pages under load and on a large estate, on loopback. */
@NullMarked
package org.evenhand.benchmark.load;

import org.jspecify.annotations.NullMarked;
