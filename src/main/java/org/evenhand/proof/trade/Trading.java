package org.evenhand.proof.trade;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;

/**
 * Passes surpluses and shortfalls from heir to heir, one {@link Trade} at a time, until they cancel. Where heirs value
 * things alike, as when all start from the appraisals, a bound cannot tell one subset from another and a tree gets lost.
 */
public final class Trading {
    /** Then it starts again. */
    private static final int TRADES_PER_HEIR = 5;

    /** Who may get what. It must allow nobody an item that they value at 0. */
    public interface Allowed {
        boolean test(int heir, int item);
    }

    private final Problem problem;
    private final Allocation start;
    private final long[] needs;
    private final Allowed allowed;
    private final SplittableRandom random;

    /** @param needs by heir, the least total that they must end with */
    public Trading(Problem problem, Allocation start, long[] needs, Allowed allowed, SplittableRandom random) {
        this.problem = problem;
        this.start = start;
        this.needs = needs.clone();
        this.allowed = allowed;
        this.random = random;
    }

    /** An allocation that keeps the rules and meets every need, if about so much work finds one. */
    public Optional<Allocation> search(long work, WorkCounter workCounter) {
        return search(allowed, hands -> {}, work, workCounter);
    }

    /** The same, of those in which the heir has the item. */
    public Optional<Allocation> searchGiving(int item, int heir, long work, WorkCounter workCounter) {
        return search(
                (to, other) -> other != item && allowed.test(to, other),
                hands -> hands.force(item, heir, random),
                work,
                workCounter);
    }

    private Optional<Allocation> search(Allowed movable, Consumer<Hands> opening, long work, WorkCounter workCounter) {
        for (long until = workCounter.total() + work; workCounter.total() < until; ) {
            Hands hands = new Hands(problem, start, movable);
            opening.accept(hands);
            workCounter.add(1_000 + 30L * problem.items());
            for (int left = TRADES_PER_HEIR * needs.length; left > 0 && !meetsEveryNeed(hands); left--) {
                workCounter.add(tradeOnce(hands));
            }
            if (meetsEveryNeed(hands)) {
                return Optional.of(Capacities.filled(problem, hands.toAllocation()));
            }
        }
        return Optional.empty();
    }

    /** An heir who is off their need trades with anyone, or every other time with one who is off it the other way. */
    private long tradeOnce(Hands hands) {
        int heir = anyOf(each -> surplus(hands, each) != 0);
        int opposite = -Long.signum(surplus(hands, heir));
        int partner = random.nextBoolean()
                ? anyOf(each -> Long.signum(surplus(hands, each)) == opposite)
                : random.nextInt(needs.length);
        if (partner == heir) {
            return 0;
        }
        Trade trade = new Trade(hands, heir, partner, random);
        trade.make(-surplus(hands, heir));
        return trade.work();
    }

    private long surplus(Hands hands, int heir) {
        return hands.total(heir) - needs[heir];
    }

    /** Of all heirs, if none is wanted. */
    private int anyOf(IntPredicate wanted) {
        int[] some = IntStream.range(0, needs.length).filter(wanted).toArray();
        return some.length == 0 ? random.nextInt(needs.length) : some[random.nextInt(some.length)];
    }

    private boolean meetsEveryNeed(Hands hands) {
        return IntStream.range(0, needs.length).allMatch(heir -> surplus(hands, heir) >= 0) && hands.keepsLimits();
    }
}
