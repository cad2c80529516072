/** The list of belongings, and adding to it. */
@NullMarked
package org.evenhand.web.items;

import org.jspecify.annotations.NullMarked;
