/** Taking part with a pen: the form, typing it in, and what is printed back. */
@NullMarked
package org.evenhand.web.pen;

import org.jspecify.annotations.NullMarked;
