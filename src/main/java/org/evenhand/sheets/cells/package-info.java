/** What the cells of a sheet mean: which are numbers and which are headings, and the notes on what was guessed. */
@NullMarked
package org.evenhand.sheets.cells;

import org.jspecify.annotations.NullMarked;
