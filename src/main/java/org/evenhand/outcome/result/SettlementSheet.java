package org.evenhand.outcome.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.fairness.Coins;
import org.evenhand.fairness.Settlement;
import org.jspecify.annotations.Nullable;

/**
 * Appraised value received against each share, and payments that even it out. Amounts are hundredths. What an heir has
 * already taken counts as received. Bequests are on top of the shares, so they are not counted; nor is what nobody takes.
 */
public record SettlementSheet(List<Line> lines, List<Payment> payments, List<String> unappraised) {
    /** A division is lopsided if someone's things are off their share by more than this part of it. */
    private static final int TOLERATED_PARTS = 4;

    /** @param due their share of all that was received, and of the money in the estate */
    public record Line(Person heir, long received, long due) {}

    /** @param from null for the money in the estate */
    public record Payment(@Nullable Person from, Person to, long amount) {}

    public static SettlementSheet of(Estate estate, Outcome outcome) {
        return of(estate, outcome, received(outcome), estate.rules().money());
    }

    public static boolean movesMoney(Estate estate, Outcome outcome) {
        return outcome.settlement() || estate.rules().money() != 0;
    }

    /** Without a settlement, the money in the estate is simply divided by the shares. Empty if no money moves. */
    public static Optional<SettlementSheet> inForce(Estate estate, Outcome outcome) {
        if (!movesMoney(estate, outcome)) {
            return Optional.empty();
        }
        return Optional.of(
                outcome.settlement()
                        ? of(estate, outcome)
                        : of(
                                estate,
                                outcome,
                                new long[outcome.heirs().size()],
                                estate.rules().money()));
    }

    /** What the heir pays in all; below zero, what they get. */
    public static long balanceOf(Person heir, Estate estate, Outcome outcome) {
        return inForce(estate, outcome).map(sheet -> sheet.paidBy(heir.id())).orElse(0L);
    }

    /** The things against each share, without the money in the estate. */
    public static SettlementSheet ofThingsAlone(Estate estate, Outcome outcome) {
        return of(estate, outcome, received(outcome), 0);
    }

    /** Whether the appraised values that heirs receive are far from their shares. */
    public static boolean isLopsided(Estate estate, Outcome outcome) {
        return ofThingsAlone(estate, outcome).lines().stream()
                .anyMatch(line -> Math.abs(line.received() - line.due()) * TOLERATED_PARTS > line.due());
    }

    private static long[] received(Outcome outcome) {
        return outcome.heirs().stream()
                .mapToLong(heir -> pieces(outcome, heir)
                        .mapToLong(piece -> piece.appraisal().orElse(0))
                        .sum())
                .toArray();
    }

    private static Stream<Holding.Piece> pieces(Outcome outcome, Person heir) {
        return Stream.concat(
                outcome.holdingsOf(heir.id()).stream().flatMap(holding -> holding.pieces().stream()),
                outcome.takenBy(heir.id()).stream().map(Holding.Piece::whole));
    }

    private static SettlementSheet of(Estate estate, Outcome outcome, long[] appraised, long money) {
        List<Person> heirs = outcome.heirs();
        long coin = outcome.pricing().coinFor(LongStream.concat(Arrays.stream(appraised), LongStream.of(money)));
        long[] received = Coins.whole(appraised, coin);
        Settlement settlement = Settlement.of(
                Arrays.stream(received).map(amount -> amount / coin).toArray(),
                heirs.stream().mapToLong(heir -> outcome.weight(heir.id())).toArray(),
                money / coin);
        return new SettlementSheet(
                IntStream.range(0, heirs.size())
                        .mapToObj(at -> new Line(
                                heirs.get(at),
                                received[at],
                                settlement.dueCents().get(at) * coin))
                        .toList(),
                settlement.payments().stream()
                        .map(payment -> new Payment(
                                payment.from() == Settlement.ESTATE ? null : heirs.get(payment.from()),
                                heirs.get(payment.to()),
                                payment.cents() * coin))
                        .toList(),
                heirs.stream()
                        .flatMap(heir -> pieces(outcome, heir))
                        .filter(piece -> piece.appraisal().isEmpty())
                        .map(piece -> piece.item().name())
                        .distinct()
                        .toList());
    }

    /** What the heir pays out of their own pocket; below zero, what they get. */
    public long paidBy(UUID heir) {
        return lines.stream()
                .filter(line -> line.heir().id().equals(heir))
                .mapToLong(line -> line.received() - line.due())
                .sum();
    }

    public Set<UUID> payers() {
        return lines.stream()
                .map(line -> line.heir().id())
                .filter(heir -> paidBy(heir) > 0)
                .collect(Collectors.toSet());
    }
}
