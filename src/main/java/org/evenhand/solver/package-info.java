/** The only OptaPlanner code: a first allocation, and the constraint streams that judge every later one. */
@NullMarked
package org.evenhand.solver;

import org.jspecify.annotations.NullMarked;
