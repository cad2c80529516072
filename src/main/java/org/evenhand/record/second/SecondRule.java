package org.evenhand.record.second;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Proportion;
import org.evenhand.fairness.Tickets;

/** From a round's terms and seals to its problem and its draw. docs/record-format.md says the same in words. */
public final class SecondRule {
    private static final long STAND_IN_SUM = 10_000;

    private final RoundTerms terms;
    private final Map<UUID, SealedValues> sealed = new HashMap<>();
    private final List<RoundTerms.Heir> takingPart;
    private final int[] portions;
    private final long[] appraisals;

    /** @param valuations valid ones, of every heir who sealed */
    public SecondRule(RoundTerms terms, List<SealedValues> valuations) {
        this.terms = terms;
        valuations.forEach(valuation -> sealed.put(valuation.heir(), valuation));
        takingPart = terms.heirs().stream()
                .filter(heir -> sealed.containsKey(heir.id()) || terms.rules().silence() != RoundTerms.Silence.LEFT_OUT)
                .toList();
        portions = terms.portions();
        appraisals = terms.appraisals();
    }

    /** Its items are the portions. */
    public Problem problem() {
        long[] weights = takingPart.stream().mapToLong(RoundTerms.Heir::weight).toArray();
        long[][] values = new long[weights.length][];
        List<Limit> limits = new ArrayList<>();
        Set<Integer> standIns = new HashSet<>();
        for (int heir = 0; heir < weights.length; heir++) {
            SealedValues own = sealed.get(takingPart.get(heir).id());
            if (own == null) {
                standIns.add(heir);
                values[heir] = standInValues();
                limits.add(standInLimit(heir, values[heir], weights));
            } else {
                values[heir] =
                        Arrays.stream(portions).mapToLong(own.values()::get).toArray();
                limits.addAll(own.limits().forProblem(heir, portions, appraisals));
            }
        }
        return Problem.relative(values, weights, limits, standIns);
    }

    /** @param secret in hex */
    public Tickets tickets(String secret) {
        return new Tickets(
                HexFormat.of().parseHex(secret),
                takingPart.stream().map(heir -> heir.id().toString()).toList(),
                terms.portionIds());
    }

    /** Appraisals are rounded up to whole units, so a limit in those units also holds in money. */
    private long[] standInValues() {
        long unit = standInUnit();
        return Arrays.stream(appraisals)
                .map(appraisal -> byAppraisals() ? divideUp(appraisal, unit) : 1)
                .toArray();
    }

    private Limit standInLimit(int heir, long[] values, long[] weights) {
        long allWeights = Arrays.stream(weights).sum();
        if (byAppraisals()) {
            long share = Proportion.of(Arrays.stream(appraisals).sum(), weights[heir], allWeights);
            return Limit.onMoney(heir, values, share / standInUnit());
        }
        long share = Math.max(1, Proportion.of(values.length, weights[heir], allWeights));
        return Limit.onCount(heir, IntStream.range(0, values.length).toArray(), share);
    }

    private long standInUnit() {
        long common = Arrays.stream(appraisals)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return common == 0 ? 1 : common * divideUp(Arrays.stream(appraisals).sum() / common, STAND_IN_SUM);
    }

    private boolean byAppraisals() {
        return terms.rules().silence() == RoundTerms.Silence.APPRAISALS;
    }

    private static long divideUp(long number, long divisor) {
        return (number + divisor - 1) / divisor;
    }
}
