package org.evenhand.record.third.rule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.fairness.Coins;
import org.evenhand.fairness.Proportion;
import org.evenhand.record.second.RoundTerms;

/** What each heir pays in the settlement, to the coin, as things are handed out and back. Amounts are hundredths. */
final class Account {
    private final RoundTerms terms;
    private final long coin;
    private final List<UUID> heirs;
    private final long[] weights;
    private final long[] taken;
    private final long[] lotAppraisals;

    /** By lot, how many copies each heir has, and last how many nobody has. */
    private final long[][] held;

    private final long[] received;

    /** With nothing handed out but what was taken before the division. */
    Account(RoundTerms terms, long coin) {
        this.terms = terms;
        this.coin = coin;
        heirs = terms.heirs().stream().map(RoundTerms.Heir::id).toList();
        weights = terms.heirs().stream().mapToLong(RoundTerms.Heir::weight).toArray();
        taken = new long[heirs.size()];
        Map<UUID, Long> byItem = new HashMap<>();
        for (RoundTerms.Item item : terms.items()) {
            long appraisal = Objects.requireNonNullElse(item.appraisal(), 0L);
            byItem.put(item.id(), appraisal);
            if (item.takenBy() != null) {
                taken[heirs.indexOf(item.takenBy())] += appraisal;
            }
        }
        lotAppraisals = terms.lots().stream()
                .mapToLong(lot -> lot.items().stream()
                        .mapToLong(id -> byItem.getOrDefault(id, 0L))
                        .sum())
                .toArray();
        held = new long[lotAppraisals.length][heirs.size() + 1];
        for (int lot = 0; lot < held.length; lot++) {
            held[lot][heirs.size()] = terms.lots().get(lot).copies();
        }
        received = taken.clone();
    }

    /** Of all the lot's copies together. */
    long appraisal(int lot) {
        return lotAppraisals[lot];
    }

    void give(int lot, UUID heir) {
        move(lot, heirs.size(), heirs.indexOf(heir));
    }

    void takeBack(int lot, UUID heir) {
        move(lot, heirs.indexOf(heir), heirs.size());
    }

    private void move(int lot, int from, int to) {
        long[] before = Coins.split(lotAppraisals[lot], held[lot], coin);
        held[lot][from]--;
        held[lot][to]++;
        long[] after = Coins.split(lotAppraisals[lot], held[lot], coin);
        Arrays.setAll(received, heir -> received[heir] + after[heir] - before[heir]);
    }

    /** By heir. Below zero, what they get. */
    Map<UUID, Long> payments() {
        long[] whole = Coins.whole(received, coin);
        long[] due = Proportion.split(
                Arrays.stream(whole).sum() / coin + terms.rules().money() / coin, weights);
        return IntStream.range(0, due.length)
                .boxed()
                .collect(Collectors.toMap(heirs::get, heir -> whole[heir] - due[heir] * coin));
    }

    /** The most that the heir can have to pay if they receive nothing, which no cap could prevent. */
    long unavoidable(UUID heir) {
        int at = heirs.indexOf(heir);
        return ThirdRule.leastLimit(
                taken[at], Arrays.stream(taken).sum(), terms.rules().money(), weights[at], allWeights(), coin);
    }

    /** The appraised value for which the heir would pay this much, if lots worth {@code handedOut} go to someone. */
    long affordable(UUID heir, long mostToPay, long handedOut) {
        int at = heirs.indexOf(heir);
        long shared = terms.rules().money() + Arrays.stream(taken).sum() + handedOut;
        long shareRoundedUp = shared - Proportion.of(shared, allWeights() - weights[at], allWeights());
        return Math.max(0, mostToPay + shareRoundedUp - taken[at]);
    }

    private long allWeights() {
        return Arrays.stream(weights).sum();
    }
}
