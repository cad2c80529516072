/** Values in, verdict out. No database. */
@NullMarked
package org.evenhand.division;

import org.jspecify.annotations.NullMarked;
