package org.evenhand.web.valuing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Message;
import org.evenhand.valuation.Conflict;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;

/** A conflict in the words that the heir chose: a rating by its name, and a number only if they typed one. */
record ConflictView(String field, String question, List<UUID> photos, List<Choice> answers, String sentence) {
    static ConflictView of(Estate estate, Draft draft, Conflict conflict, Map<UUID, List<UUID>> album) {
        ListedLot lot = conflict.question().lot();
        boolean howMany = conflict.question().asks() == DraftQuestion.Asks.HOW_MANY;
        RatingScale scale = draft.scale(estate);
        List<Choice> answers = new ArrayList<>();
        for (String answer : conflict.answers()) {
            answers.add(new Choice(
                    answer,
                    howMany ? howMany(answer) : value(answer, lot, scale),
                    Words.say(answers.isEmpty() ? "conflict_stored" : "conflict_other")));
        }
        return new ConflictView(
                "choice-" + conflict.question().id(),
                howMany ? Words.say("conflict_how_many", lot.name()) : lot.name(),
                Card.of(estate, lot, album).photos(),
                answers,
                Words.say(
                        "conflict_on_card",
                        answers.get(0).label(),
                        answers.get(1).label()));
    }

    /** By question, for the cards. */
    static Map<UUID, String> sentences(Estate estate, Draft draft, List<ListedLot> lots) {
        return draft.conflicts(lots).stream()
                .collect(Collectors.toMap(
                        conflict -> conflict.question().id(),
                        conflict -> of(estate, draft, conflict, Map.of()).sentence()));
    }

    private static String value(String answer, ListedLot lot, RatingScale scale) {
        if (answer.isEmpty()) {
            return Words.say("conflict_no_answer");
        }
        return Words.say(
                scale.ratingOf(lot, answer).map(scale::nameOf).orElseGet(() -> Message.of("conflict_number", answer)));
    }

    private static String howMany(String answer) {
        return answer.isEmpty() ? Words.say("valuing_any_number") : Words.say("valuing_at_most", answer);
    }
}
