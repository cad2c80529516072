/** Copies the whole database to one file, and back. */
@NullMarked
package org.evenhand.platform.backup;

import org.jspecify.annotations.NullMarked;
