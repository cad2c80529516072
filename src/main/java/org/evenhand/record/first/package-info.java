/** Version 1 of the record and the first rule, both frozen, and how their facts read as today's. */
@NullMarked
package org.evenhand.record.first;

import org.jspecify.annotations.NullMarked;
