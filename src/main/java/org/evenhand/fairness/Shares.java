package org.evenhand.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.text.Refusal;

/** Reads the shares that a will gives, and turns them into the whole weights that a {@link Problem} takes. */
public final class Shares {
    private static final BigInteger MAX_WEIGHT = BigInteger.valueOf(1_000_000);

    private Shares() {}

    /** Shares that cannot be used as typed. */
    public static final class Invalid extends Refusal {
        private static final long serialVersionUID = 1L;
        private final int index;

        Invalid(int index, String textKey, Object... arguments) {
            super(textKey, arguments);
            this.index = index;
        }

        /** The heir whose share is at fault, or -1 when it is the list as a whole. */
        public int index() {
            return index;
        }
    }

    /**
     * One text per heir: fractions and percentages that add up to exactly one, or parts such as 3, 1, 1, 1. All blank
     * means equal shares. The result is always fit for {@link #weights}.
     */
    public static List<Share> parse(List<String> typed) {
        if (typed.stream().allMatch(String::isBlank)) {
            return typed.isEmpty() ? List.of() : Collections.nCopies(typed.size(), new Share(1, typed.size()));
        }
        List<TypedShare> shares = IntStream.range(0, typed.size())
                .mapToObj(heir -> TypedShare.parse(typed.get(heir), heir))
                .toList();
        boolean inParts = shares.get(0).isParts();
        for (int heir = 0; heir < shares.size(); heir++) {
            if (shares.get(heir).isParts() != inParts) {
                throw new Invalid(heir, "share_mixed");
            }
        }
        BigInteger denominator = commonDenominator(shares);
        List<BigInteger> numerators = over(denominator, shares);
        BigInteger sum = numerators.stream().reduce(BigInteger.ZERO, BigInteger::add);
        if (!inParts && !sum.equals(denominator)) {
            throw notWhole(sum, denominator);
        }
        long[] weights = smallest(numerators);
        long allWeights = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .mapToObj(weight -> new Share(weight, allWeights))
                .toList();
    }

    /** The smallest whole numbers in the same proportion: 1/2, 1/6, 1/6, 1/6 gives 3, 1, 1, 1. */
    public static long[] weights(List<Share> shares) {
        List<TypedShare> fractions = shares.stream()
                .map(share -> new TypedShare(
                        BigInteger.valueOf(share.numerator()), BigInteger.valueOf(share.denominator()), false))
                .toList();
        return smallest(over(commonDenominator(fractions), fractions));
    }

    private static BigInteger commonDenominator(List<TypedShare> shares) {
        return shares.stream()
                .map(TypedShare::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    }

    private static List<BigInteger> over(BigInteger denominator, List<TypedShare> shares) {
        return shares.stream()
                .map(share -> share.numerator().multiply(denominator).divide(share.denominator()))
                .toList();
    }

    private static long[] smallest(List<BigInteger> proportions) {
        BigInteger common = proportions.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        List<BigInteger> weights =
                proportions.stream().map(part -> part.divide(common)).toList();
        if (weights.stream().anyMatch(weight -> weight.compareTo(MAX_WEIGHT) > 0)) {
            throw new Invalid(-1, "shares_too_fine", MAX_WEIGHT);
        }
        return weights.stream().mapToLong(BigInteger::longValueExact).toArray();
    }

    private static Invalid notWhole(BigInteger sum, BigInteger whole) {
        // Rounded away from 100, so that the message never reads "100%, not 100%".
        RoundingMode away = sum.compareTo(whole) < 0 ? RoundingMode.DOWN : RoundingMode.UP;
        BigDecimal percent = new BigDecimal(sum).movePointRight(2).divide(new BigDecimal(whole), 4, away);
        boolean looksRounded = percent.subtract(BigDecimal.valueOf(100)).abs().compareTo(BigDecimal.valueOf(2)) <= 0;
        return new Invalid(
                -1,
                looksRounded ? "shares_rounded" : "shares_not_whole",
                percent.stripTrailingZeros().toPlainString());
    }
}
