/** Turns an upload into upright, small pictures that carry no metadata. */
@NullMarked
package org.evenhand.photos;

import org.jspecify.annotations.NullMarked;
