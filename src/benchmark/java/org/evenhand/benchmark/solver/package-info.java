/** Evenhand against OptaPlanner alone and CP-SAT on the same tables. docs/performance.md has the method. */
@NullMarked
package org.evenhand.benchmark.solver;

import org.jspecify.annotations.NullMarked;
