package org.evenhand.web.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Words;

/**
 * One heir's result, for reading on paper.
 *
 * @param drawn what they can hand back
 */
public record ResultLetter(
        OwnPart own, AllocationView view, ReviewView review, TermsView terms, VerdictView verdict, List<String> drawn) {
    /** @param wishes empty unless the heir, or their proxy, is the one who prints it */
    public static ResultLetter of(
            Estate estate,
            Outcome outcome,
            Person heir,
            Optional<Wishes> wishes,
            List<UUID> picked,
            Map<UUID, List<UUID>> album) {
        AllocationView view = AllocationView.of(estate, outcome, heir, album, Map.of());
        return new ResultLetter(
                OwnPart.of(estate, outcome, view, heir, wishes, picked, album).orElseThrow(),
                view,
                ReviewView.of(estate, outcome, heir, wishes),
                TermsView.of(outcome),
                VerdictView.of(estate, outcome),
                HandingBack.possibleFor(estate, outcome, heir).entrySet().stream()
                        .map(held ->
                                Words.say(held.getKey().nameOf(held.getValue().size())))
                        .toList());
    }
}
