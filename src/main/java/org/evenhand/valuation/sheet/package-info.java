/** An heir's draft as a spreadsheet. */
@NullMarked
package org.evenhand.valuation.sheet;

import org.jspecify.annotations.NullMarked;
