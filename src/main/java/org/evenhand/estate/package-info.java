/** An estate, its people, items and rules, and the guard over its phases. */
@NullMarked
package org.evenhand.estate;

import org.jspecify.annotations.NullMarked;
