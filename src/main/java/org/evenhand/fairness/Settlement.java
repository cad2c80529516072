package org.evenhand.fairness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Payments between heirs that bring the appraised value each received into line with their shares.
 *
 * @param dueCents by heir: their share of all that was received, which is what they hold once the payments are made
 * @param payments fewer than there are heirs, or as many with money in the estate; nobody both pays and is paid
 */
public record Settlement(List<Long> dueCents, List<Payment> payments) {
    /** In place of the heir who pays, for the money in the estate. */
    public static final int ESTATE = -1;

    /** {@code from} and {@code to} are heirs' indexes. */
    public record Payment(int from, int to, long cents) {}

    public Settlement {
        dueCents = List.copyOf(dueCents);
        payments = List.copyOf(payments);
    }

    public static Settlement of(long[] receivedCents, long[] weights) {
        return of(receivedCents, weights, 0);
    }

    /** The money in the estate is shared too, and is paid out before any heir pays. */
    public static Settlement of(long[] receivedCents, long[] weights, long estateCents) {
        if (weights.length == 0
                || estateCents < 0
                || weights.length != receivedCents.length
                || Arrays.stream(weights).anyMatch(weight -> weight < 1)
                || Arrays.stream(receivedCents).anyMatch(cents -> cents < 0)) {
            throw new IllegalArgumentException("Each heir needs a positive weight and an amount >= 0.");
        }
        BigInteger total = Arrays.stream(receivedCents)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.valueOf(estateCents), BigInteger::add);
        long[] due = LargestRemainder.split(
                total, Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList());
        long[] surplus = new long[due.length];
        Arrays.setAll(surplus, heir -> receivedCents[heir] - due[heir]);
        List<Payment> payments = new ArrayList<>();
        for (long left = estateCents; left > 0; ) {
            int behind = IntStream.range(0, surplus.length)
                    .reduce((one, other) -> surplus[other] < surplus[one] ? other : one)
                    .orElseThrow();
            long cents = Math.min(left, -surplus[behind]);
            surplus[behind] += cents;
            left -= cents;
            payments.add(new Payment(ESTATE, behind, cents));
        }
        while (Arrays.stream(surplus).anyMatch(cents -> cents != 0)) {
            Payment payment = nextPayment(surplus);
            surplus[payment.from()] -= payment.cents();
            surplus[payment.to()] += payment.cents();
            payments.add(payment);
        }
        return new Settlement(Arrays.stream(due).boxed().toList(), payments);
    }

    /** One that settles two heirs at once if there is one; otherwise from the furthest ahead to the furthest behind. */
    private static Payment nextPayment(long[] surplus) {
        int ahead = 0;
        int behind = 0;
        for (int heir = 0; heir < surplus.length; heir++) {
            for (int other = 0; other < surplus.length; other++) {
                if (surplus[heir] > 0 && surplus[heir] == -surplus[other]) {
                    return new Payment(heir, other, surplus[heir]);
                }
            }
            ahead = surplus[heir] > surplus[ahead] ? heir : ahead;
            behind = surplus[heir] < surplus[behind] ? heir : behind;
        }
        return new Payment(ahead, behind, Math.min(surplus[ahead], -surplus[behind]));
    }
}
