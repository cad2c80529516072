/** Version 3 of the record: what an event states about itself, and a type for each kind of event. */
@NullMarked
package org.evenhand.record.third;

import org.jspecify.annotations.NullMarked;
