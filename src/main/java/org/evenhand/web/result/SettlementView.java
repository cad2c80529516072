package org.evenhand.web.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.SettlementSheet;
import org.evenhand.text.Texts;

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
                    Texts.get(money == 0 ? "settlement_lead" : "settlement_lead_money", estate.money(money)),
                    lines(estate, sheet),
                    sentences(estate, sheet.payments()),
                    sheet.unappraised()));
        }
        return SettlementSheet.inForce(estate, outcome)
                .map(sheet -> new SettlementView(
                        Texts.get("settlement_money_alone", estate.money(money)),
                        List.of(),
                        sentences(estate, sheet.payments()),
                        List.of()));
    }

    static List<Line> lines(Estate estate, SettlementSheet sheet) {
        return sheet.lines().stream()
                .map(line -> new Line(line.heir().name(), estate.money(line.received()), estate.money(line.due())))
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

    /** What the heir pays or gets in all, as the end of a sentence about them. */
    static String balanceOf(Person heir, Estate estate, Outcome outcome) {
        long paid = SettlementSheet.balanceOf(heir, estate, outcome);
        return Texts.get("settlement_balance", Long.signum(paid), estate.money(Math.abs(paid)));
    }

    private static List<String> sentences(Estate estate, List<SettlementSheet.Payment> payments) {
        return payments.stream()
                .map(payment -> {
                    Person from = payment.from();
                    String amount = estate.money(payment.amount());
                    return from == null
                            ? Texts.get("settlement_from_estate", payment.to().name(), amount)
                            : Texts.get(
                                    "settlement_payment",
                                    from.name(),
                                    payment.to().name(),
                                    amount);
                })
                .toList();
    }
}
