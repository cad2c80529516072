/** The form that an heir marks with a pen, and what is typed in from it. */
@NullMarked
package org.evenhand.valuation.paper;

import org.jspecify.annotations.NullMarked;
