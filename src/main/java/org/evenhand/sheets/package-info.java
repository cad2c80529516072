/** CSV and XLSX in and out: one reader for uploads and the command line. No database. */
@NullMarked
package org.evenhand.sheets;

import org.jspecify.annotations.NullMarked;
