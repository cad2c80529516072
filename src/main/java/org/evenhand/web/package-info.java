/** Pages, forms and downloads. Templates receive view records, never entities. */
@NullMarked
package org.evenhand.web;

import org.jspecify.annotations.NullMarked;
