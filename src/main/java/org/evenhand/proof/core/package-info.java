/** What every part of the exact search uses: the query to decide, and the count of work that stands in for time. Internal to {@code org.evenhand.proof}, and no supported interface. */
@NullMarked
package org.evenhand.proof.core;

import org.jspecify.annotations.NullMarked;
