package org.evenhand.record;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event as a replay meets it. Whatever is wrong is reported at its place in the chain. */
record Step(Event event) {
    Kind kind() {
        return Kind.ofCode(event.kind()).orElseThrow(() -> new Mismatch("verify_event_unreadable", event.seq()));
    }

    <T> T data(Class<T> type) {
        return Chain.read(event.data(), type, event.seq());
    }

    /** The actor, who must be one of the heirs. */
    UUID heirIn(Terms terms) {
        return terms.heirs().stream()
                .map(Terms.Heir::id)
                .filter(id -> id.equals(event.actor().id()))
                .findFirst()
                .orElseThrow(() -> new Mismatch("verify_event_unreadable", event.seq()));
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
