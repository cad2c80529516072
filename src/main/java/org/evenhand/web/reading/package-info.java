/** What helps people to read the other pages: the guides, and the choice of a language. */
@NullMarked
package org.evenhand.web.reading;

import org.jspecify.annotations.NullMarked;
