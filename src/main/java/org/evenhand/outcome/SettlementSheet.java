package org.evenhand.outcome;

import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.fairness.Settlement;

/**
 * Appraised value received against each share, and payments that even it out. Amounts are hundredths. Bequests are on
 * top of the shares, so they are not counted; nor is what nobody takes.
 */
public record SettlementSheet(List<Line> lines, List<Payment> payments, List<String> unappraised) {
    public record Line(String heir, long received, long due) {}

    public record Payment(String from, String to, long amount) {}

    public static SettlementSheet of(Estate estate, Outcome outcome) {
        List<Person> heirs = outcome.heirs();
        List<List<Item>> pieces = heirs.stream()
                .map(heir -> outcome.lotsOf(heir.id()).stream()
                        .flatMap(lot -> lot.items().stream())
                        .toList())
                .toList();
        long[] received = pieces.stream()
                .mapToLong(own -> own.stream()
                        .mapToLong(item -> Objects.requireNonNullElse(item.appraisal(), 0L))
                        .sum())
                .toArray();
        // Nobody can pay a hundredth of a yen.
        boolean wholeUnits = Currency.getInstance(estate.rules().currency()).getDefaultFractionDigits() == 0
                && Arrays.stream(received).allMatch(amount -> amount % 100 == 0);
        long coin = wholeUnits ? 100 : 1;
        Settlement settlement = Settlement.of(
                Arrays.stream(received).map(amount -> amount / coin).toArray(),
                heirs.stream().mapToLong(heir -> outcome.weight(heir.id())).toArray());
        return new SettlementSheet(
                IntStream.range(0, heirs.size())
                        .mapToObj(at -> new Line(
                                heirs.get(at).name(),
                                received[at],
                                settlement.dueCents().get(at) * coin))
                        .toList(),
                settlement.payments().stream()
                        .map(payment -> new Payment(
                                heirs.get(payment.from()).name(),
                                heirs.get(payment.to()).name(),
                                payment.cents() * coin))
                        .toList(),
                pieces.stream()
                        .flatMap(List::stream)
                        .filter(item -> item.appraisal() == null)
                        .map(Item::name)
                        .toList());
    }
}
