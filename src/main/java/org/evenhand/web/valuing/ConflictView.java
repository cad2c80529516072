package org.evenhand.web.valuing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Conflict;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.RatingScale;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;

/** A conflict in the words that the heir chose: a rating by its name, and a number only if they typed one. */
record ConflictView(String field, String question, List<UUID> photos, List<Choice> answers, String sentence) {
    static ConflictView of(Estate estate, Draft draft, Conflict conflict, Map<UUID, List<UUID>> album) {
        ListedLot lot = conflict.lot();
        List<String> ratings = RatingScale.of(estate, draft).numbers(lot).stream()
                .map(BigDecimal::toPlainString)
                .toList();
        List<Choice> answers = new ArrayList<>();
        for (String answer : conflict.answers()) {
            answers.add(new Choice(
                    answer,
                    conflict.isAboutHowMany() ? howMany(answer) : value(answer, ratings),
                    Texts.get(answers.isEmpty() ? "conflict_stored" : "conflict_other")));
        }
        return new ConflictView(
                "choice-" + conflict.question(),
                conflict.isAboutHowMany() ? Texts.get("conflict_how_many", lot.name()) : lot.name(),
                Card.of(estate, lot, album).photos(),
                answers,
                Texts.get(
                        "conflict_on_card",
                        answers.get(0).label(),
                        answers.get(1).label()));
    }

    /** By question, for the cards. */
    static Map<UUID, String> sentences(Estate estate, Draft draft, List<ListedLot> lots) {
        return draft.conflicts(lots).stream()
                .collect(Collectors.toMap(
                        Conflict::question,
                        conflict -> of(estate, draft, conflict, Map.of()).sentence()));
    }

    private static String value(String answer, List<String> ratings) {
        if (answer.isEmpty()) {
            return Texts.get("conflict_no_answer");
        }
        return ratings.contains(answer)
                ? Texts.get("rating_" + ratings.indexOf(answer))
                : Texts.get("conflict_number", answer);
    }

    private static String howMany(String answer) {
        return answer.isEmpty() ? Texts.get("valuing_any_number") : Texts.get("valuing_at_most", answer);
    }
}
