/** Turns the bytes of a spreadsheet, a text or a Word file, or pasted lines, into plain rows of cells, within limits on their size. Internal to {@code org.evenhand.sheets}, and no supported interface. */
@NullMarked
package org.evenhand.sheets.grid;

import org.jspecify.annotations.NullMarked;
