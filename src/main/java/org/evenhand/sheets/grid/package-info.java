/** Turns the bytes of a CSV or XLSX file, or pasted lines, into plain rows of cells, within limits on their size. Internal to {@code org.evenhand.sheets}, and no supported interface. */
@NullMarked
package org.evenhand.sheets.grid;

import org.jspecify.annotations.NullMarked;
