/** An heir values the lots, and seals. */
@NullMarked
package org.evenhand.web.valuing;

import org.jspecify.annotations.NullMarked;
