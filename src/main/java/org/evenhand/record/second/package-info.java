/** What a round under the second rule freezes and seals, as version 2 of the record hashes it, and the problem that follows. */
@NullMarked
package org.evenhand.record.second;

import org.jspecify.annotations.NullMarked;
