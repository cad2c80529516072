/** The problem, an allocation, their order, scaling and envy. Plain Java, integers only. */
@NullMarked
package org.evenhand.fairness;

import org.jspecify.annotations.NullMarked;
