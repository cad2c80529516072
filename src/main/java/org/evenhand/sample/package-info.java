/** The made-up estate that a newcomer can try. */
@NullMarked
package org.evenhand.sample;

import org.jspecify.annotations.NullMarked;
