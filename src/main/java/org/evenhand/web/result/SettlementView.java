package org.evenhand.web.result;

import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.SettlementSheet;
import org.evenhand.text.Texts;

/** The settlement sheet in the estate's currency. */
public record SettlementView(List<Line> lines, List<String> payments, List<String> unappraised) {
    record Line(String heir, String received, String due) {}

    public static SettlementView of(Estate estate, Outcome outcome) {
        SettlementSheet sheet = SettlementSheet.of(estate, outcome);
        return new SettlementView(
                sheet.lines().stream()
                        .map(line -> new Line(line.heir(), estate.money(line.received()), estate.money(line.due())))
                        .toList(),
                sheet.payments().stream()
                        .map(payment -> sentence(estate, payment))
                        .toList(),
                sheet.unappraised());
    }

    static List<String> paymentsOf(Person heir, Estate estate, Outcome outcome) {
        return SettlementSheet.of(estate, outcome).payments().stream()
                .filter(payment ->
                        payment.from().equals(heir.name()) || payment.to().equals(heir.name()))
                .map(payment -> sentence(estate, payment))
                .toList();
    }

    private static String sentence(Estate estate, SettlementSheet.Payment payment) {
        return Texts.get("settlement_payment", payment.from(), payment.to(), estate.money(payment.amount()));
    }
}
