/** Simulated heirs whose true values are known, and how well each way of asking them serves those values. */
@NullMarked
package org.evenhand.benchmark.families;

import org.jspecify.annotations.NullMarked;
