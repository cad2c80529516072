/** Gets text and its styles out of the XML and HTML of office files. Internal to {@code org.evenhand.sheets}, and no supported interface. */
@NullMarked
package org.evenhand.sheets.markup;

import org.jspecify.annotations.NullMarked;
