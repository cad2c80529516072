/** Version 2 of the record and the second rule, both frozen: what a round fixes and seals, and the problem that follows. */
@NullMarked
package org.evenhand.record.second;

import org.jspecify.annotations.NullMarked;
