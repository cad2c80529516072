package org.evenhand.record.third.frame;

import org.evenhand.record.Kind;
import org.evenhand.record.third.Fact;

/** What an event says, in the shape in which it is written. That is a {@link Fact}, unless an old rule has its own shape. */
public interface EventData {

    /** The type that states what this kind of event is. */
    Class<? extends Fact> kind();

    /** What becomes the event's {@code data}. */
    Object written();

    /** Whether version 2 of the record has no way to say it. */
    default boolean needsThirdVersion() {
        return Kind.ofCode(FactTypes.codeOf(kind())).isEmpty();
    }
}
