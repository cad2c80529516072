package org.evenhand.record.third.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Proportion;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Mismatch;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.SecondRule;
import org.jspecify.annotations.Nullable;

/**
 * From a round's terms and seals to the problems that it solves. A payment depends on what goes to nobody, so the search
 * cannot keep a limit on paying by itself. It is given a <em>cap</em> on the appraised value that each such heir receives,
 * and where a payment still passes a limit, that cap is lowered and the division is made again.
 *
 * <p>Caps are listed by heir taking part, with null for one who set no limit.
 */
public final class ThirdRule {
    /** Up to this attempt a cap falls by the excess. Then it falls by a tenth at least, since small steps could go on and on. */
    private static final int LAST_GENTLE = 30;

    /** After this attempt a cap that does not suffice falls to zero, which always does. */
    private static final int LAST_GRADUAL = 50;

    private final RoundTerms terms;
    private final long coin;
    private final SecondRule second;
    private final Problem uncapped;
    private final List<UUID> heirs;
    private final Map<UUID, SealedWishes> sealed = new HashMap<>();
    private final int[] lots;

    /** By portion, what it counts towards a cap. */
    private final long[] amounts;

    /**
     * @param coin the least that can be paid, in hundredths
     * @throws Mismatch unless the valuations open every seal of the closing, and are valid
     */
    public ThirdRule(RoundTerms terms, Closing closing, List<SealedWishes> valuations, long coin) {
        this.terms = terms;
        this.coin = coin;
        Map<String, SealedWishes> byCommitment = new HashMap<>();
        valuations.forEach(valuation -> byCommitment.put(Canonical.hash(valuation), valuation));
        for (Closing.Entry entry : closing.entries()) {
            if (entry.basis() == Basis.SEALED) {
                SealedWishes opened = byCommitment.get(entry.commitment());
                if (opened == null
                        || !opened.heir().equals(entry.heir())
                        || !opened.fingerprint().equals(closing.fingerprint())) {
                    throw new Mismatch("verify_commitment", entry.name());
                }
                Mismatch.unless(opened.areValidFor(terms, coin), "verify_valuation", entry.name());
                sealed.put(entry.heir(), opened);
            }
        }
        second = new SecondRule(
                terms,
                sealed.values().stream().map(SealedWishes::valuesAndGroups).toList());
        uncapped = second.problem();
        heirs = closing.takingPart();
        lots = terms.portions();
        Account account = new Account(terms, coin);
        long[] roundedDown = terms.appraisals();
        // Never rounded to nothing, or a cap of zero could still bring a payment.
        amounts = IntStream.range(0, lots.length)
                .mapToLong(at -> Math.max(roundedDown[at], Long.signum(account.appraisal(lots[at]))))
                .toArray();
    }

    /**
     * The lowest limit on paying that can be kept for certain: what an heir owes for the things that they have already
     * taken, if nobody receives anything more.
     */
    public static long leastLimit(long ownTaken, long allTaken, long money, long weight, long allWeights, long coin) {
        long due = Proportion.of(allTaken / coin + money / coin, weight, allWeights);
        return Math.max(0, (ownTaken + coin - 1) / coin - due) * coin;
    }

    /**
     * A stand-in that goes by the appraisals has enough at 99% of its share. To hit the share to the last unit, it would
     * take small things that others treasure.
     */
    public static long enoughOf(long share) {
        return share - share / 100;
    }

    /** @param secret in hex */
    public Tickets tickets(String secret) {
        return second.tickets(secret);
    }

    /** Each keeps its heir's limit if every lot that anyone values goes to someone. */
    public List<@Nullable Long> firstCaps() {
        Account account = new Account(terms, coin);
        long wanted = IntStream.range(0, lots.length)
                .filter(at -> IntStream.range(0, heirs.size()).anyMatch(heir -> uncapped.value(heir, at) > 0))
                .map(at -> lots[at])
                .distinct()
                .mapToLong(account::appraisal)
                .sum();
        List<@Nullable Long> caps = new ArrayList<>();
        for (UUID heir : heirs) {
            Long limit = limitOf(heir);
            caps.add(limit == null ? null : Long.valueOf(account.affordable(heir, limit, wanted)));
        }
        return caps;
    }

    /** Its items are the portions. */
    public Problem problem(List<@Nullable Long> caps) {
        List<Limit> limits = new ArrayList<>(uncapped.limits().all());
        Set<Integer> standIns = new HashSet<>();
        long[][] values = new long[heirs.size()][lots.length];
        for (int place = 0; place < heirs.size(); place++) {
            int heir = place;
            Arrays.setAll(values[heir], portion -> uncapped.value(heir, portion));
            Long cap = caps.get(heir);
            if (cap != null) {
                limits.add(Limit.onMoney(heir, amounts, cap));
            }
            if (!sealed.containsKey(heirs.get(heir))) {
                standIns.add(heir);
            }
        }
        long[] weights =
                IntStream.range(0, heirs.size()).mapToLong(uncapped::weight).toArray();
        Problem problem = Problem.relative(values, weights, limits, standIns);
        for (int standIn : standIns) {
            int limit = problem.limits().onMoney(standIn);
            if (limit != Limits.NONE) {
                long share = problem.limits().all().get(limit).most();
                problem = problem.withEnough(standIn, enoughOf(share));
            }
        }
        return problem;
    }

    /**
     * The caps for the next attempt. They are the same ones if this attempt keeps every limit on paying.
     *
     * @param attempt counted from 1
     */
    public List<@Nullable Long> capsAfter(int attempt, List<@Nullable Long> caps, Allocation allocation) {
        Account account = accountOf(allocation);
        Map<UUID, Long> excesses = excesses(account);
        List<@Nullable Long> next = new ArrayList<>(caps);
        excesses.forEach((heir, excess) -> {
            int place = heirs.indexOf(heir);
            long received = IntStream.range(0, lots.length)
                    .filter(at -> allocation.owner(at) == place)
                    .mapToLong(at -> amounts[at])
                    .sum();
            long leastFall = attempt > LAST_GRADUAL ? received : attempt > LAST_GENTLE ? received / 10 : 0;
            next.set(place, Math.max(0, received - Math.max(excess, leastFall)));
        });
        return next;
    }

    /**
     * Hands out what went to nobody. In the order of the draw, each portion goes to an heir who offered to take it and
     * whose limits allow it: to the one who has had the fewest so far, and between equals to the first in its own draw.
     */
    public Allocation withLeftovers(Allocation divided, Tickets tickets) {
        Account account = accountOf(divided);
        Capacities room = Capacities.after(uncapped, divided);
        int[] heirOrder = tickets.draw().heirOrder();
        int[] portionOrder = tickets.draw().itemOrder();
        TieOrder ties = tickets.tieOrder(tickets.draw().shuffle(uncapped));
        int[] owners = divided.owners();
        int[] had = new int[heirs.size()];
        for (int turn = 0; turn < portionOrder.length; turn++) {
            int portion = portionOrder[turn];
            if (owners[portion] != Allocation.NOBODY) {
                continue;
            }
            List<Integer> willing = Arrays.stream(ties.before(turn, Allocation.NOBODY))
                    .mapToObj(drawn -> heirOrder[drawn])
                    .filter(heir -> offered(heirs.get(heir), lots[portion]) && room.fits(heir, portion))
                    .sorted(Comparator.comparingInt(heir -> had[heir]))
                    .toList();
            for (int heir : willing) {
                account.give(lots[portion], heirs.get(heir));
                if (excesses(account).isEmpty()) {
                    owners[portion] = heir;
                    room.take(heir, portion);
                    had[heir]++;
                    break;
                }
                account.takeBack(lots[portion], heirs.get(heir));
            }
        }
        return new Allocation(owners);
    }

    /** The search gives nobody a thing that they do not value, so whatever else an heir has is a leftover. */
    public Allocation withoutLeftovers(Allocation given) {
        return new Allocation(IntStream.range(0, lots.length)
                .map(at -> given.owner(at) != Allocation.NOBODY && uncapped.value(given.owner(at), at) > 0
                        ? given.owner(at)
                        : Allocation.NOBODY)
                .toArray());
    }

    private boolean offered(UUID heir, int lot) {
        SealedWishes own = sealed.get(heir);
        return own != null && Collections.binarySearch(own.spare(), lot) >= 0;
    }

    private @Nullable Long limitOf(UUID heir) {
        SealedWishes own = sealed.get(heir);
        return own == null ? null : own.mostToPay();
    }

    private Account accountOf(Allocation allocation) {
        Account account = new Account(terms, coin);
        IntStream.range(0, lots.length)
                .filter(at -> allocation.owner(at) != Allocation.NOBODY)
                .forEach(at -> account.give(lots[at], heirs.get(allocation.owner(at))));
        return account;
    }

    /** For each heir who would pay more than their limit, by how much. */
    private Map<UUID, Long> excesses(Account account) {
        Map<UUID, Long> excesses = new HashMap<>();
        account.payments().forEach((heir, payment) -> {
            Long limit = limitOf(heir);
            if (limit != null && payment > limit) {
                excesses.put(heir, payment - limit);
            }
        });
        return excesses;
    }
}
