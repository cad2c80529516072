package org.evenhand.outcome.result;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.record.Facts;
import org.jspecify.annotations.Nullable;

/**
 * A swap, a reassignment or turning the money settlement on.
 *
 * @param moves of portions
 * @param lapsed the heirs whose agreement stopped counting when another change altered their payment
 */
public record Proposal(
        UUID id,
        List<Facts.Move> moves,
        boolean settlement,
        String reason,
        Set<UUID> mustAgree,
        Set<UUID> agreed,
        Set<UUID> lapsed,
        State state) {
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

    /** Everyone who gives or gets something. */
    public Set<UUID> affected() {
        return moves.stream()
                .flatMap(move -> Stream.of(move.from(), move.to()))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Open proposals never share a portion, so the order of proposing is as good as the order of agreeing. */
    public static List<@Nullable UUID> apply(List<Proposal> proposals, List<@Nullable UUID> computed) {
        List<@Nullable UUID> owners = computed;
        for (Proposal proposal : proposals) {
            owners = proposal.state == State.AGREED ? Moves.applied(proposal.moves, owners) : owners;
        }
        return owners;
    }
}
