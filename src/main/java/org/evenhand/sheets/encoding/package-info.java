/** From the bytes of a text file to its letters. */
@NullMarked
package org.evenhand.sheets.encoding;

import org.jspecify.annotations.NullMarked;
