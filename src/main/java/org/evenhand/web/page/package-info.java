/** What every page stands on: the request, its form, the session check, the layout's data and the error pages. */
@NullMarked
package org.evenhand.web.page;

import org.jspecify.annotations.NullMarked;
