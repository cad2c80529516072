package org.evenhand.record.replay;

import java.util.Optional;
import java.util.UUID;
import org.evenhand.record.Event;
import org.evenhand.record.Mismatch;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.frame.Preamble;
import org.evenhand.record.third.frame.Who;
import org.jspecify.annotations.Nullable;

/** One event as a replay meets it. Whatever is wrong is reported at its place in the chain. */
public record Step(Event event) {

    /** @throws Mismatch unless the data has exactly this shape */
    public <T> T data(Class<T> type) {
        return Shape.read(event.data(), type, "$", path -> new Mismatch("verify_event_unreadable", event.seq()));
    }

    public <T> T dataAsItIs(Class<T> type) {
        return Loosely.read(event.data(), type);
    }

    /** Whoever did the act on the actor's behalf. */
    Optional<Event.Actor> through() {
        return Optional.ofNullable(event.preamble()).map(Preamble::through);
    }

    public boolean isByMediator() {
        return Who.MEDIATOR.includes(event.actor().role());
    }

    /** The actor, who must be one of the heirs. */
    UUID heirIn(Round round) {
        return round.heirs().stream()
                .map(Round.Heir::id)
                .filter(id -> id.equals(event.actor().id()))
                .findFirst()
                .orElseThrow(() -> new Mismatch("verify_actor", event.seq()));
    }

    public void requireId(String member) {
        require(Shape.isId(event.data().path(member).asText()), "verify_event_unreadable");
    }

    public void requireHash(String text) {
        require(Shape.isHash(text), "verify_event_unreadable");
    }

    /** What an earlier step must have set. */
    <T> T after(@Nullable T earlierStep) {
        if (earlierStep == null) {
            throw new Mismatch("verify_sequence", event.seq());
        }
        return earlierStep;
    }

    public void require(boolean holds, String textKey) {
        Mismatch.unless(holds, textKey, event.seq());
    }
}
