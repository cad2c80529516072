package org.evenhand.solver;

import static org.optaplanner.core.api.score.stream.ConstraintCollectors.sumLong;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.toList;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.toSet;
import static org.optaplanner.core.api.score.stream.Joiners.equal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.uni.UniConstraintStream;

/** The rule as constraint streams. A match cannot choose its score level, hence one constraint for each rank. */
public class LeximinConstraints implements ConstraintProvider {
    private static final BendableLongScore BROKEN_RULE = BendableLongScore.ofHard(1, Problem.MAX_HEIRS, 0, 1);
    private static final Comparator<HeirLevel> WORST_OFF_FIRST = Comparator.comparingLong(HeirLevel::level);

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<HeirLevel[]> ranking = ranking(factory);
        return Stream.concat(
                        Stream.of(
                                zeroMeansNotForMe(factory),
                                wantedItemGoesToSomeone(factory),
                                limitIsKept(factory),
                                nothingIsLeftOverWhileSomeoneHasRoom(factory)),
                        IntStream.range(0, Problem.MAX_HEIRS).mapToObj(rank -> levelAtRank(ranking, rank)))
                .toArray(Constraint[]::new);
    }

    Constraint zeroMeansNotForMe(ConstraintFactory factory) {
        return factory.forEach(Lot.class)
                .filter(portion -> portion.valueToOwner() == 0)
                .penalize(BROKEN_RULE)
                .asConstraint("Zero means not for me");
    }

    Constraint wantedItemGoesToSomeone(ConstraintFactory factory) {
        return factory.forEachIncludingNullVars(Lot.class)
                .filter(portion -> portion.getOwner() == null && portion.alwaysHasTaker())
                .penalize(BROKEN_RULE)
                .asConstraint("A wanted item goes to someone");
    }

    /** Weighs more than leaving a portion over, so that no search trades the one for the other. */
    Constraint limitIsKept(ConstraintFactory factory) {
        return factory.forEach(Limit.class)
                .join(Lot.class, equal(Limit::heir, Lot::ownerIndex))
                .groupBy((limit, portion) -> limit, sumLong((Limit limit, Lot portion) -> limit.amount(portion.item())))
                .filter((limit, used) -> used > limit.most())
                .penalize(BROKEN_RULE.multiply(2))
                .asConstraint("A limit is kept");
    }

    /** One match at most, since a change to any portion can make room for any other. */
    Constraint nothingIsLeftOverWhileSomeoneHasRoom(ConstraintFactory factory) {
        return factory.forEachIncludingNullVars(Lot.class)
                .filter(Lot::isLimited)
                .groupBy(toSet())
                .join(Problem.class)
                .filter(LeximinConstraints::someoneHasRoom)
                .penalize(BROKEN_RULE)
                .asConstraint("Nothing is left over while someone has room");
    }

    private static boolean someoneHasRoom(Set<Lot> limitedPortions, Problem problem) {
        Capacities capacities = new Capacities(problem);
        limitedPortions.forEach(portion -> capacities.take(portion.ownerIndex(), portion.item()));
        return limitedPortions.stream()
                .anyMatch(portion -> portion.getOwner() == null
                        && !portion.alwaysHasTaker()
                        && capacities.firstTaker(portion.item()) != Allocation.NOBODY);
    }

    Constraint levelAtRank(UniConstraintStream<HeirLevel[]> ranking, int rank) {
        return ranking.filter(heirLevels -> rank < heirLevels.length)
                .rewardLong(
                        BendableLongScore.ofSoft(1, Problem.MAX_HEIRS, rank, 1), heirLevels -> heirLevels[rank].level())
                .justifyWith((heirLevels, score) -> heirLevels[rank])
                .asConstraint("Level at rank " + (rank + 1));
    }

    /** One tuple, shared by all ranks: every heir's level, the worst-off first. */
    UniConstraintStream<HeirLevel[]> ranking(ConstraintFactory factory) {
        return factory.forEach(Lot.class)
                .groupBy(Lot::getOwner, sumLong(Lot::valueToOwner))
                .groupBy(toList(Holding::new))
                .join(Problem.class)
                .map(LeximinConstraints::rank);
    }

    private static HeirLevel[] rank(List<Holding> holdings, Problem problem) {
        // Grouping by owner loses the heirs who got nothing, so start from all of them.
        long[] totals = new long[problem.heirs()];
        for (Holding holding : holdings) {
            totals[holding.heir().index()] = holding.total();
        }
        HeirLevel[] heirLevels = new HeirLevel[totals.length];
        Arrays.setAll(heirLevels, heir -> new HeirLevel(heir, totals[heir], problem.level(heir, totals[heir])));
        Arrays.sort(heirLevels, WORST_OFF_FIRST);
        return heirLevels;
    }

    private record Holding(Heir heir, long total) {}
}
