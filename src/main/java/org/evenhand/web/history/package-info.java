/** The history, receipts and the downloadable records. */
@NullMarked
package org.evenhand.web.history;

import org.jspecify.annotations.NullMarked;
