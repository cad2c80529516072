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
 * A swap, a reassignment, a promise, or turning the money settlement on.
 *
 * @param moves of portions
 * @param lapsed the heirs whose agreement stopped counting when another change altered their payment
 */
public record Proposal(
        UUID id,
        List<Facts.Move> moves,
        boolean settlement,
        String reason,
        @Nullable Promise promise,
        Set<UUID> mustAgree,
        Set<UUID> agreed,
        Set<UUID> lapsed,
        State state) {
    public enum State {
        OPEN,
        AGREED,
        DECLINED,
        WITHDRAWN,
        LAPSED,
        /** By an heir who did not seal. It was never open, since it asks nobody else. */
        HANDED_BACK
    }

    /** What an heir will do if the proposal is carried out. */
    public record Promise(UUID heir, String text) {}

    public boolean open() {
        return state == State.OPEN;
    }

    /** Whether it could not stay open beside a change to these portions. A settlement rests on every one of them. */
    public boolean restsOnAnyOf(Set<Integer> portions) {
        return settlement || moves.stream().anyMatch(move -> portions.contains(move.lot()));
    }

    public boolean carriedOut() {
        return state == State.AGREED || state == State.HANDED_BACK;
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
}
