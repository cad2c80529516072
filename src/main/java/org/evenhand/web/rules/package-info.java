/** The rules and the deadline. */
@NullMarked
package org.evenhand.web.rules;

import org.jspecify.annotations.NullMarked;
