/** The words and currencies that are recognised in lists, in every language. Internal to {@code org.evenhand.sheets}, and no supported interface. */
@NullMarked
package org.evenhand.sheets.words;

import org.jspecify.annotations.NullMarked;
