package org.evenhand.web.valuing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.evenhand.valuation.DearThings;
import org.evenhand.valuation.Draft;
import org.evenhand.web.favourites.Print;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;

/**
 * Asks an heir whether they want a dear thing, which they rated low, at its price.
 *
 * @param stored what is chosen to begin with. A typed number was deliberate, so it starts as a yes; a tap needs an answer.
 */
record PriceQuestion(String field, Print print, String question, String hint, List<Choice> choices, String stored) {
    private static final String FIELD = "price-";
    private static final String NO = "no";

    static PriceQuestion of(Estate estate, Draft draft, DearThings.Doubt doubt, Map<UUID, List<UUID>> album) {
        ListedLot lot = doubt.lot();
        Sum price = estate.money(lot.wholeAppraisal().orElse(0));
        Message name = lot.nameOf(lot.copies());
        return new PriceQuestion(
                FIELD + lot.id(),
                Print.of(lot, album),
                Words.say("price_thing", name, price),
                doubt.rating()
                        .map(rating ->
                                Words.say("price_rated", draft.scale(estate).nameOf(rating)))
                        .orElseGet(() -> Words.say("price_typed")),
                List.of(
                        Choice.of(DearThings.price(lot), Words.say("price_yes", price)),
                        Choice.of(NO, Words.say("price_no"))),
                doubt.rating().isPresent() ? "" : DearThings.price(lot));
    }

    /** By question of the draft. A no makes the thing "Not for me". */
    static Map<UUID, String> answersIn(Form form, List<ListedLot> lots) {
        Map<UUID, String> answers = new HashMap<>();
        for (ListedLot lot : lots) {
            String answer = form.get(FIELD + lot.id());
            if (answer.equals(NO)) {
                answers.put(lot.id(), "0");
            } else if (answer.equals(DearThings.price(lot))) {
                answers.put(DearThings.question(lot), answer);
            }
        }
        return answers;
    }

    /** Only what the page asked needs an answer. A program that seals without the page is asked nothing. */
    static void requireAnswers(Form form, List<ListedLot> lots) {
        Faults faults = new Faults();
        lots.stream()
                .filter(lot -> form.has(Form.SHOWN + FIELD + lot.id()) && !form.has(FIELD + lot.id()))
                .sorted(Comparator.comparingLong(lot -> -lot.wholeAppraisal().orElse(0)))
                .forEach(lot -> faults.add(FIELD + lot.id(), "price_unanswered", lot.name()));
        faults.refuseIfAny();
    }
}
