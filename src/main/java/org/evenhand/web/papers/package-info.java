/** What people take away: the agreement, exports and pick-up lists. */
@NullMarked
package org.evenhand.web.papers;

import org.jspecify.annotations.NullMarked;
