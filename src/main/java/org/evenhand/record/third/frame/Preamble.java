package org.evenhand.record.third.frame;

import org.evenhand.record.Event;
import org.evenhand.record.third.Fact;
import org.jspecify.annotations.Nullable;

/**
 * What an event states about itself from version 3 on. It is inside the event's hash, so nobody can later pass a decision
 * off as a note.
 *
 * @param through whoever did the act on the actor's behalf; null if the actor did it
 */
public record Preamble(int version, boolean mustUnderstand, Event.@Nullable Actor through) {
    public static final int VERSION = 3;

    public static Preamble of(Class<? extends Fact> kind, Event.@Nullable Actor through) {
        return new Preamble(VERSION, FactTypes.mustBeUnderstood(kind), through);
    }
}
