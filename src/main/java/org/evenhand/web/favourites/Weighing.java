package org.evenhand.web.favourites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;

/**
 * One thing, and the question how much it means beside the first favourite.
 *
 * @param heading above it, if it is the first of its rating
 * @param stored the percent that the heir said; empty while it is a guess
 * @param choices first the guess, then each step from the highest that is offered down to the lowest
 * @param step the place among all steps of what the heir said, or of the guess
 * @param follows the part of the thing above that it is guessed to mean, once the heir has moved that
 */
record Weighing(Print print, String heading, String stored, List<Choice> choices, int step, double follows) {
    static final String FIELD = "means-";

    /** @param most no step above the one nearest to this is offered */
    static Weighing of(
            Worths.Weighed weighed, Map<UUID, List<UUID>> album, String heading, double most, double follows) {
        int step = Closeness.nearestStep(weighed.percent());
        String stored = weighed.guessed() ? "" : spelled(weighed.percent());
        List<Choice> choices =
                new ArrayList<>(List.of(Choice.of("", Words.say("look_guess", inWords(weighed.percent())))));
        for (int offered = Closeness.nearestStep(most); offered < Closeness.STEPS.size(); offered++) {
            // An answer from a sheet can lie between two steps, and must come back as it was.
            String percent = offered == step && !stored.isEmpty() ? stored : spelled(Closeness.STEPS.get(offered));
            choices.add(Choice.of(percent, Words.say("closeness_" + offered)));
        }
        return new Weighing(Print.of(weighed.lot(), album), heading, stored, choices, step, follows);
    }

    static Message inWords(double percent) {
        return Message.of("closeness_" + Closeness.nearestStep(percent));
    }

    public String field() {
        return FIELD + print.id();
    }

    /**
     * By lot, the answers that the heir changed. An empty one takes an answer back.
     *
     * @throws Refusal if one is no percent, or was also changed on another page
     */
    static Map<UUID, Optional<Double>> changedIn(Form form, List<Weighing> asked) {
        Edits edits = form.edits();
        Map<UUID, Optional<Double>> changes = new HashMap<>();
        for (Weighing each : asked) {
            String answer = edits.of(each.field(), each.stored, each::choices);
            if (!answer.equals(each.stored)) {
                changes.put(
                        each.print.id(), answer.isEmpty() ? Optional.empty() : Optional.of(read(each.field(), answer)));
            }
        }
        edits.requireNoConflict();
        return changes;
    }

    private static double read(String field, String answer) {
        double percent = answer.matches("\\d{1,3}(\\.\\d{1,9})?") ? Double.parseDouble(answer) : 0;
        if (percent < Closeness.LEAST || percent > Closeness.FIRST) {
            throw FieldRefusal.at(field, "fault_choose");
        }
        return percent;
    }

    private static String spelled(double percent) {
        return Closeness.exact(percent).toPlainString();
    }
}
