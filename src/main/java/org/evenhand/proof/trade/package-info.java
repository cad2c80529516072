/** A heuristic for divisions in which heirs must hit their totals to the unit. It finds allocations, and refutes nothing. */
@NullMarked
package org.evenhand.proof.trade;

import org.jspecify.annotations.NullMarked;
