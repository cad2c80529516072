/** Emptying the house after Final: what is sold, given away or thrown out, and what is still to do. */
@NullMarked
package org.evenhand.web.clearing;

import org.jspecify.annotations.NullMarked;
