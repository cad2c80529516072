package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Facts;
import org.evenhand.text.FieldRefusal;
import org.jspecify.annotations.Nullable;

/**
 * A change as it was chosen on the form. A holding is named by its lot's id and, where the lot has several owners, a
 * colon and the owner's id.
 *
 * @param given holdings of one owner
 * @param returned holdings of another, for a swap
 * @param giveTo whoever gets what is given if nothing is returned, or with whom a promise alone is agreed
 * @param promise empty for none
 * @param promiser {@link #BY_ME} or {@link #BY_THE_OTHER}
 */
public record ChangeRequest(
        String run,
        List<Picked> given,
        List<Picked> returned,
        String giveTo,
        String reason,
        String promise,
        String promiser) {
    /** In place of an heir's id. */
    public static final String NOBODY = "nobody";

    public static final String BY_ME = "me";
    public static final String BY_THE_OTHER = "other";

    public static String keyOf(ListedLot lot, @Nullable UUID owner) {
        return lot.id() + (lot.copies() == 1 ? "" : ":" + Objects.toString(owner, NOBODY));
    }

    public boolean isOnlyAPromise() {
        return given.isEmpty() && returned.isEmpty() && !promise.isBlank();
    }

    /** @throws FieldRefusal if it is no change that can be made */
    public List<Facts.Move> moves(Outcome outcome) {
        if (isOnlyAPromise()) {
            return List.of();
        }
        List<Integer> out = portions(outcome, "lot", given);
        UUID from = outcome.owners().get(out.get(0));
        if (returned.isEmpty() == giveTo.isEmpty()) {
            throw FieldRefusal.at("swap", "propose_one_kind");
        }
        if (returned.isEmpty()) {
            UUID to = receiver(outcome);
            if (Objects.equals(to, from)) {
                throw FieldRefusal.at("to", "propose_same_heir");
            }
            return out.stream()
                    .map(portion -> new Facts.Move(portion, from, to))
                    .toList();
        }
        List<Integer> back = portions(outcome, "swap", returned);
        UUID to = outcome.owners().get(back.get(0));
        if (Objects.equals(from, to)) {
            throw FieldRefusal.at("swap", "propose_same_owner");
        }
        Set<UUID> lotsOut = out.stream()
                .map(portion -> outcome.portions().get(portion).id())
                .collect(Collectors.toSet());
        if (back.stream()
                .anyMatch(portion ->
                        lotsOut.contains(outcome.portions().get(portion).id()))) {
            throw FieldRefusal.at("swap", "propose_same_lot");
        }
        return Stream.concat(
                        out.stream().map(portion -> new Facts.Move(portion, from, to)),
                        back.stream().map(portion -> new Facts.Move(portion, to, from)))
                .toList();
    }

    /** Null for the leftovers. */
    public @Nullable UUID receiver(Outcome outcome) {
        return giveTo.equals(NOBODY)
                ? null
                : outcome.everyReceiver().stream()
                        .map(Receiver::id)
                        .filter(id -> id.toString().equals(giveTo))
                        .findFirst()
                        .orElseThrow(() -> FieldRefusal.at("to", "fault_choose"));
    }

    private static List<Integer> portions(Outcome outcome, String field, List<Picked> picks) {
        if (picks.isEmpty()) {
            throw FieldRefusal.at(field, "picker_none");
        }
        Map<String, List<Integer>> holdings = IntStream.range(
                        0, outcome.portions().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        at -> keyOf(outcome.portions().get(at), outcome.owners().get(at))));
        Set<Integer> busy = outcome.pending().stream()
                .flatMap(open -> open.moves().stream())
                .map(Facts.Move::lot)
                .collect(Collectors.toSet());
        Set<UUID> askedFor = outcome.requests().lotsAskedFor();
        List<Integer> portions = new ArrayList<>();
        for (Picked pick : picks) {
            List<Integer> held = holdings.get(pick.key());
            if (held == null) {
                throw FieldRefusal.at(field, "picker_stale");
            }
            ListedLot lot = outcome.portions().get(held.get(0));
            // A change to any copy of the holding blocks another, so that sending the form twice does not move twice as
            // many.
            if (held.stream().anyMatch(busy::contains)
                    || (outcome.owners().get(held.get(0)) == null && askedFor.contains(lot.id()))) {
                throw FieldRefusal.at(field, "propose_busy", lot.name());
            }
            portions.addAll(pick.among(lot, held));
        }
        if (portions.stream().map(outcome.owners()::get).distinct().count() > 1) {
            throw FieldRefusal.at(field, "propose_one_owner");
        }
        return portions;
    }
}
