/** From the final division to an empty house: signing, collecting, selling, and the account of the money. */
@NullMarked
package org.evenhand.outcome.clearing;

import org.jspecify.annotations.NullMarked;
