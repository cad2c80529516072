package org.evenhand.web.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.evenhand.web.page.Words;

/**
 * The settlement sheet in the estate's currency.
 *
 * @param lines none if only the money in the estate is divided
 */
public record SettlementView(String lead, List<Line> lines, List<String> payments, List<String> unappraised) {
    record Line(String heir, String received, String due) {}

    /** Empty if no money changes hands. */
    public static Optional<SettlementView> of(Estate estate, Outcome outcome) {
        long money = estate.rules().money();
        if (outcome.settlement()) {
            SettlementSheet sheet = SettlementSheet.of(estate, outcome);
            return Optional.of(new SettlementView(
                    Words.say(money == 0 ? "settlement_lead" : "settlement_lead_money", estate.money(money)),
                    lines(estate, sheet),
                    sentences(estate, sheet.payments()),
                    sheet.unappraised()));
        }
        return SettlementSheet.inForce(estate, outcome)
                .map(sheet -> new SettlementView(
                        Words.say("settlement_money_alone", estate.money(money)),
                        List.of(),
                        sentences(estate, sheet.payments()),
                        List.of()));
    }

    static List<Line> lines(Estate estate, SettlementSheet sheet) {
        return sheet.lines().stream()
                .map(line -> new Line(
                        line.heir().name(),
                        Words.say(estate.money(line.received())),
                        Words.say(estate.money(line.due()))))
                .toList();
    }

    static List<String> paymentsOf(Person heir, Estate estate, Outcome outcome) {
        return sentences(
                estate,
                SettlementSheet.inForce(estate, outcome).stream()
                        .flatMap(sheet -> sheet.payments().stream())
                        .filter(payment -> Stream.of(payment.from(), payment.to())
                                .anyMatch(party -> party != null && party.id().equals(heir.id())))
                        .toList());
    }

    /**
     * @param textKey of a text that has a sentence each for an heir who pays, one who gets, and one who does neither
     * @param paid below zero, what the heir gets
     */
    public static String balance(String textKey, Estate estate, long paid) {
        return Words.say(textKey, paid > 0 ? "pays" : paid < 0 ? "gets" : "neither", estate.money(Math.abs(paid)));
    }

    public String noteOnUnappraised() {
        return Words.say("settlement_unappraised", Message.clauses(unappraised));
    }

    private static List<String> sentences(Estate estate, List<SettlementSheet.Payment> payments) {
        return payments.stream()
                .map(payment -> {
                    Person from = payment.from();
                    Sum amount = estate.money(payment.amount());
                    return from == null
                            ? Words.say("settlement_from_estate", payment.to().name(), amount)
                            : Words.say(
                                    "settlement_payment",
                                    from.name(),
                                    payment.to().name(),
                                    amount);
                })
                .toList();
    }
}
