package org.evenhand.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event as a replay meets it. Whatever is wrong is reported at its place in the chain. */
record Step(Event event) {
    private record Run(UUID run) {}

    Kind kind() {
        return Kind.ofCode(event.kind()).orElseThrow(() -> new Mismatch("verify_event_unreadable", event.seq()));
    }

    <T> T data(Class<T> type) {
        return Chain.read(event.data(), type, event.seq());
    }

    boolean isByMediator() {
        return event.actor().role().startsWith("mediat");
    }

    /** The actor, who must be one of the heirs. */
    UUID heirIn(Round round) {
        return round.heirs().stream()
                .map(Round.Heir::id)
                .filter(id -> id.equals(event.actor().id()))
                .findFirst()
                .orElseThrow(() -> new Mismatch("verify_actor", event.seq()));
    }

    /** The run that the event's data names. */
    UUID run() {
        ObjectNode named =
                Canonical.JSON.createObjectNode().set("run", event.data().get("run"));
        return Chain.read(named, Run.class, event.seq()).run();
    }

    void requireRun(UUID run) {
        require(run.equals(run()), "verify_run");
    }

    void requireHash(String text) {
        require(Shape.isHash(text), "verify_event_unreadable");
    }

    <T> T after(@Nullable T earlierStep) {
        if (earlierStep == null) {
            throw new Mismatch("verify_sequence", event.seq());
        }
        return earlierStep;
    }

    void require(boolean holds, String textKey) {
        Mismatch.unless(holds, textKey, event.seq());
    }
}
