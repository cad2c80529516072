/** Takes apart the lines of a list that someone has typed. Internal to {@code org.evenhand.sheets}, and no supported interface. */
@NullMarked
package org.evenhand.sheets.typed;

import org.jspecify.annotations.NullMarked;
