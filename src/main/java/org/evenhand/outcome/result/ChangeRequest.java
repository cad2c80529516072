package org.evenhand.outcome.result;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Facts;
import org.evenhand.text.FieldRefusal;
import org.jspecify.annotations.Nullable;

/**
 * A change as it was chosen on the form. A holding is named by its lot's id and, where the lot has several owners, a
 * colon and the owner's id.
 *
 * @param swapWith another holding, for a swap
 * @param giveTo an heir, for a reassignment
 * @param count how many pieces of the first holding; empty for one copy
 * @param swapCount the same for the other
 */
public record ChangeRequest(
        String run, String lot, String count, String swapWith, String swapCount, String giveTo, String reason) {
    /** In place of an heir's id. */
    public static final String NOBODY = "nobody";

    public static String keyOf(ListedLot lot, @Nullable UUID owner) {
        return lot.id() + (lot.copies() == 1 ? "" : ":" + Objects.toString(owner, NOBODY));
    }

    /** @throws FieldRefusal if it is no change that can be made */
    public List<Facts.Move> moves(Outcome outcome) {
        List<Integer> given = portions(outcome, "lot", lot, "count", count);
        UUID from = outcome.owners().get(given.get(0));
        if (swapWith.isEmpty() == giveTo.isEmpty()) {
            throw FieldRefusal.at("swap", "propose_one_kind");
        }
        if (swapWith.isEmpty()) {
            UUID to = giveTo.equals(NOBODY)
                    ? null
                    : outcome.heirs().stream()
                            .map(Person::id)
                            .filter(id -> id.toString().equals(giveTo))
                            .findFirst()
                            .orElseThrow(() -> FieldRefusal.at("to", "fault_choose"));
            if (Objects.equals(to, from)) {
                throw FieldRefusal.at("to", "propose_same_heir");
            }
            return given.stream()
                    .map(portion -> new Facts.Move(portion, from, to))
                    .toList();
        }
        List<Integer> returned = portions(outcome, "swap", swapWith, "swap-count", swapCount);
        UUID to = outcome.owners().get(returned.get(0));
        if (Objects.equals(from, to)) {
            throw FieldRefusal.at("swap", "propose_same_owner");
        }
        if (outcome.portions().get(given.get(0)).equals(outcome.portions().get(returned.get(0)))) {
            throw FieldRefusal.at("swap", "propose_same_lot");
        }
        return Stream.concat(
                        given.stream().map(portion -> new Facts.Move(portion, from, to)),
                        returned.stream().map(portion -> new Facts.Move(portion, to, from)))
                .toList();
    }

    private static List<Integer> portions(Outcome outcome, String field, String key, String countField, String count) {
        List<Integer> held = IntStream.range(0, outcome.portions().size())
                .filter(at -> keyOf(outcome.portions().get(at), outcome.owners().get(at))
                        .equals(key))
                .boxed()
                .toList();
        if (held.isEmpty()) {
            throw FieldRefusal.at(field, "fault_choose");
        }
        int copies = copies(outcome.portions().get(held.get(0)), held.size(), countField, count.strip());
        Set<Integer> busy = outcome.proposals().stream()
                .filter(Proposal::open)
                .flatMap(open -> open.moves().stream())
                .map(Facts.Move::lot)
                .collect(Collectors.toSet());
        // A change to any copy of the holding blocks another, so that sending the form twice does not move twice as
        // many.
        if (held.stream().anyMatch(busy::contains)) {
            throw FieldRefusal.at("lot", "propose_busy");
        }
        return held.subList(0, copies);
    }

    private static int copies(ListedLot lot, int held, String field, String pieces) {
        if (lot.copies() == 1 || pieces.isEmpty()) {
            return 1;
        }
        int number = pieces.matches("\\d{1,5}") ? Integer.parseInt(pieces) : 0;
        if (number == 0 || number % lot.groupSize() != 0 || number / lot.groupSize() > held) {
            throw FieldRefusal.at(field, "propose_count_form", lot.groupSize(), held * lot.groupSize());
        }
        return number / lot.groupSize();
    }
}
