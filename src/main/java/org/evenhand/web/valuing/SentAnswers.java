package org.evenhand.web.valuing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Canonical;
import org.evenhand.valuation.Answer;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.web.page.Form;

/** Reads the answers that the heir changed on a page. What they left alone is not among them. */
final class SentAnswers {
    /** Of the script's field {@code from-…}: the page, the revision that it knew, and the answer's turn there. */
    private static final Pattern ORIGIN = Pattern.compile("(\\S{1,80}) (\\d{1,18}) (\\d{1,18})");

    private SentAnswers() {}

    /** @param draft stands in for what the page showed, where a program does not say */
    static Map<UUID, Answer> onPage(Form form, List<ListedLot> lots, Draft draft) {
        Map<UUID, Answer> answers = new HashMap<>();
        for (UUID question : sent(form, "value-", lots)) {
            String number = form.get("value-" + question).strip();
            String shown = form.value(Form.SHOWN + "value-" + question, draft.typed(question));
            // Without the script a tapped rating leaves the number as it was, so it counts unless the number changed.
            boolean asShown = number.equals(numberIn(shown))
                    || number.equals(numberIn(shown).replace('.', ','));
            boolean numberChanged = !asShown && (!number.isEmpty() || form.has(Form.SHOWN + "value-" + question));
            String typed = numberChanged ? number : form.value("rating-" + question, asShown ? shown : number);
            if (!typed.equals(shown)) {
                answers.put(question, fromPage(form, typed));
            }
        }
        return answers;
    }

    /** What the field for a number holds of an answer. */
    static String numberIn(String answer) {
        return answer.equals(RatingScale.SPARE) ? "" : answer;
    }

    /** On the page of conflicts, where choosing the stored answer is an answer too. */
    static Map<UUID, Answer> chosen(Form form, List<ListedLot> lots) {
        return sent(form, "choice-", lots).stream()
                .collect(Collectors.toMap(
                        question -> question, question -> fromPage(form, form.get("choice-" + question))));
    }

    /** Each says where it comes from, since answers from several pages can wait on one device. */
    static Map<UUID, Answer> fromScript(Form form, List<ListedLot> lots) {
        Map<UUID, Answer> answers = new HashMap<>();
        for (UUID question : sent(form, "value-", lots)) {
            String typed = form.get("value-" + question);
            Matcher origin = ORIGIN.matcher(form.get("from-" + question));
            answers.put(
                    question,
                    origin.matches()
                            ? new Answer(
                                    typed,
                                    writer("script " + origin.group(1)),
                                    Long.parseLong(origin.group(2)),
                                    Long.parseLong(origin.group(3)),
                                    form.has("before-" + question) ? form.get("before-" + question) : null)
                            : Answer.overriding(typed, writer(form.get("writer"))));
        }
        return answers;
    }

    private static List<UUID> sent(Form form, String prefix, List<ListedLot> lots) {
        return lots.stream()
                .flatMap(lot -> DraftQuestion.idsAbout(lot).stream())
                .filter(question -> form.has(prefix + question))
                .toList();
    }

    private static Answer fromPage(Form form, String typed) {
        return new Answer(typed, writer(form.get("writer")), Form.number(form.get("revision"), 0), 0, null);
    }

    /** Hashed, so that whatever was sent has a fixed size. */
    private static String writer(String page) {
        return Canonical.sha256(page.getBytes(UTF_8));
    }
}
