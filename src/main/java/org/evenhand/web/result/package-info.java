/** The division, its explanation, and the review of it. */
@NullMarked
package org.evenhand.web.result;

import org.jspecify.annotations.NullMarked;
