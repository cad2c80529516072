package org.evenhand.outcome;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.record.Facts;
import org.jspecify.annotations.Nullable;

/** A swap or reassignment that the mediator has proposed. */
public record Proposal(Facts.Proposed content, Set<UUID> mustAgree, Set<UUID> agreed, State state) {
    public enum State {
        OPEN,
        AGREED,
        DECLINED,
        WITHDRAWN
    }

    public boolean open() {
        return state == State.OPEN;
    }

    public boolean awaits(Person heir) {
        return open() && mustAgree.contains(heir.id()) && !agreed.contains(heir.id());
    }

    /** Open proposals never share a lot, so the order of proposing is as good as the order of agreeing. */
    static List<@Nullable UUID> apply(List<Proposal> proposals, List<@Nullable UUID> computed) {
        List<@Nullable UUID> owners = new ArrayList<>(computed);
        proposals.stream()
                .filter(proposal -> proposal.state == State.AGREED)
                .flatMap(proposal -> proposal.content.moves().stream())
                .forEach(move -> owners.set(move.lot(), move.to()));
        return Collections.unmodifiableList(owners);
    }
}
