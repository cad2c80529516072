/** From what an heir taps, picks and compares to the numbers that they seal. Nothing here needs a database. */
@NullMarked
package org.evenhand.valuation.worth;

import org.jspecify.annotations.NullMarked;
