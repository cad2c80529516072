/** Asking for what the division gave to nobody: the heirs in review, and recipients through their links. */
@NullMarked
package org.evenhand.web.leftovers;

import org.jspecify.annotations.NullMarked;
