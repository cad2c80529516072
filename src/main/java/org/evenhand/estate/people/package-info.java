/** Who takes part in an estate: founding it, the register, seats, and letters to them. */
@NullMarked
package org.evenhand.estate.people;

import org.jspecify.annotations.NullMarked;
