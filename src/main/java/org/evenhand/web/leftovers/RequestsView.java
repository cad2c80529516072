package org.evenhand.web.leftovers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.AskingPeriod;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;

/**
 * The requests for leftovers in a review, and what the viewer can do about them.
 *
 * @param period a sentence on the last days; empty if none is set
 * @param objectable what others have asked for
 * @param awaited the heirs who may still object; empty if nobody
 */
record RequestsView(
        List<Row> rows,
        String period,
        boolean mayAsk,
        boolean awaitsViewer,
        List<Choice> objectable,
        List<Choice> ownRequests,
        List<Choice> ownObjections,
        boolean standing,
        String awaited,
        String day,
        String stamp) {

    /** @param sentences who asks, who objects, and what will happen */
    record Row(Card card, List<String> sentences, List<String> objections) {}

    static RequestsView of(Estate estate, Outcome outcome, Person viewer, Map<UUID, List<UUID>> album) {
        Requests requests = outcome.requests();
        Set<UUID> asked = requests.lotsAskedFor();
        List<Outcome.Placing> concerned = outcome.leftovers().stream()
                .filter(placing -> asked.contains(placing.lot().id())
                        || !requests.objectionsTo(placing.lot().id()).isEmpty())
                .toList();
        Function<Predicate<UUID>, List<Choice>> choices = test -> concerned.stream()
                .map(Outcome.Placing::lot)
                .filter(lot -> test.test(lot.id()))
                .map(lot -> Choice.of(lot.id(), lot.name()))
                .toList();
        Optional<AskingPeriod> period = AskingPeriod.of(estate, requests);
        List<Person> awaited = Asking.awaited(estate, outcome);
        boolean mayObject =
                viewer.role().hasASay() && period.filter(AskingPeriod::isOver).isEmpty();
        Function<UUID, String> name = outcome::receiverName;
        return new RequestsView(
                concerned.stream()
                        .map(placing -> row(estate, outcome, placing, name, album))
                        .toList(),
                period.map(RequestsView::inWords).orElse(""),
                viewer.role().inherits()
                        && AskingPeriod.forNewRequest(estate, requests).takesRequests()
                        && !Asking.open(outcome).isEmpty(),
                awaited.stream().anyMatch(heir -> heir.id().equals(viewer.id())),
                choices.apply(lot -> mayObject
                        && !requests.objectionsTo(lot).containsKey(viewer.id())
                        && requests.askersOf(lot).keySet().stream().anyMatch(asker -> !asker.equals(viewer.id()))),
                choices.apply(lot -> requests.askersOf(lot).containsKey(viewer.id())),
                choices.apply(lot -> requests.objectionsTo(lot).containsKey(viewer.id())),
                !requests.standing().isEmpty(),
                Words.say(Message.list(Outcome.names(awaited))),
                requests.day(),
                Asking.stamp(outcome));
    }

    static String inWords(AskingPeriod period) {
        return period.isOver()
                ? Words.say("leftover_period_over", period.lastDay())
                : Words.say(
                        period.takesRequests() ? "leftover_period" : "leftover_period_objecting",
                        period.lastDayForAsking(),
                        period.lastDay());
    }

    private static Row row(
            Estate estate,
            Outcome outcome,
            Outcome.Placing placing,
            Function<UUID, String> name,
            Map<UUID, List<UUID>> album) {
        ListedLot lot = placing.lot();
        Map<UUID, Integer> askers = outcome.requests().askersOf(lot.id());
        Map<UUID, String> objections = outcome.requests().objectionsTo(lot.id());
        List<String> sentences = new ArrayList<>();
        if (!askers.isEmpty()) {
            sentences.add(Words.say(
                    "leftover_asked_by",
                    Message.list(askers.entrySet().stream()
                            .map(ask -> lot.copies() == 1
                                    ? Message.verbatim(name.apply(ask.getKey()))
                                    : Message.of(
                                            "outcome_some", name.apply(ask.getKey()), ask.getValue() * lot.groupSize()))
                            .toList())));
        }
        sentences.add(Words.say(
                objections.isEmpty()
                        ? prospect(outcome, askers, placing.portionsOf(null).size())
                        : "leftover_stays"));
        return new Row(
                Card.of(estate, outcome.holding(placing, null), null, album),
                sentences,
                objections.entrySet().stream()
                        .map(objection ->
                                Words.say("review_objection", name.apply(objection.getKey()), objection.getValue()))
                        .toList());
    }

    private static String prospect(Outcome outcome, Map<UUID, Integer> askers, int copies) {
        if (askers.values().stream().mapToInt(Integer::intValue).sum() <= copies) {
            return "leftover_uncontested";
        }
        long heirs = askers.keySet().stream()
                .filter(asker -> !outcome.isRecipient(asker))
                .count();
        return heirs > 0 && heirs < askers.size() ? "leftover_heirs_first" : "leftover_contested";
    }
}
