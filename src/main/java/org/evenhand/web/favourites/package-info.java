/** The second look: an heir picks their favourites, lays them in order, and says how much each means beside the first. */
@NullMarked
package org.evenhand.web.favourites;

import org.jspecify.annotations.NullMarked;
