package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.text.Message;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Words;

/**
 * One heir's result, for reading on paper.
 *
 * @param drawn what they can hand back
 * @param leftovers sentences on those that they wanted, and those that they have asked for
 */
public record ResultLetter(
        OwnPart own,
        AllocationView view,
        ReviewView review,
        TermsView terms,
        VerdictView verdict,
        List<String> drawn,
        List<String> leftovers) {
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
                        .toList(),
                outcome.ending() == null ? leftovers(outcome, heir, wishes) : List.of());
    }

    private static List<String> leftovers(Outcome outcome, Person heir, Optional<Wishes> wishes) {
        List<String> asked = new ArrayList<>();
        List<String> wanted = new ArrayList<>();
        for (Outcome.Placing placing : outcome.leftovers()) {
            ListedLot lot = placing.lot();
            if (outcome.requests().askersOf(lot.id()).containsKey(heir.id())) {
                asked.add(lot.name());
            } else if (wishes.filter(own -> own.values().get(outcome.lots().indexOf(lot)) > 0)
                    .isPresent()) {
                wanted.add(lot.name());
            }
        }
        return Stream.of(
                        wanted.isEmpty() ? "" : Words.say("pen_letter_wanted", Message.clauses(wanted)),
                        asked.isEmpty() ? "" : Words.say("pen_letter_asked", Message.clauses(asked)))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }
}
