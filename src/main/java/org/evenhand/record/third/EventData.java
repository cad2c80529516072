package org.evenhand.record.third;

/** What an event says, in the shape in which it is written. That is a {@link Fact}, unless an old rule has its own shape. */
public interface EventData {

    /** The type that states what this kind of event is. */
    Class<? extends Fact> kind();

    /** What becomes the event's {@code data}. */
    Object written();
}
