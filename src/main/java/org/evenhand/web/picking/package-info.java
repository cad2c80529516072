/** Choosing any number of things from their pictures. */
@NullMarked
package org.evenhand.web.picking;

import org.jspecify.annotations.NullMarked;
