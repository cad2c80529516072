/** A division as one person may see it, and what follows from it. These are plain values that read no database. */
@NullMarked
package org.evenhand.outcome.result;

import org.jspecify.annotations.NullMarked;
