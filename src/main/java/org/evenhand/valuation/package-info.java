/** Drafts and sealed valuations. No other feature reads values or limits from the database. */
@NullMarked
package org.evenhand.valuation;

import org.jspecify.annotations.NullMarked;
