/** Kills the server and its database under writes. */
@NullMarked
package org.evenhand.benchmark.crashes;

import org.jspecify.annotations.NullMarked;
