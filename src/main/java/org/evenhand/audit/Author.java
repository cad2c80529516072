package org.evenhand.audit;

import org.evenhand.record.Event;
import org.jspecify.annotations.Nullable;

/** @param through whoever does the act on the actor's behalf; null if the actor does it */
public record Author(Event.Actor actor, Event.@Nullable Actor through) {
    public static final Author SYSTEM = new Author(Event.Actor.SYSTEM, null);
}
