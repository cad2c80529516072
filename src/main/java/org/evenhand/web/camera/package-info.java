/** Listing a house by walking through it with a phone: photos first, names afterwards. */
@NullMarked
package org.evenhand.web.camera;

import org.jspecify.annotations.NullMarked;
