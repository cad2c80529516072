/** What a stranger sees, and starting an estate. */
@NullMarked
package org.evenhand.web.home;

import org.jspecify.annotations.NullMarked;
