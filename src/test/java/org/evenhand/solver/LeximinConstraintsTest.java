package org.evenhand.solver;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.test.api.score.stream.ConstraintVerifier;
import org.optaplanner.test.api.score.stream.SingleConstraintVerification;

class LeximinConstraintsTest {
    private static final ConstraintVerifier<LeximinConstraints, Plan> VERIFIER = ConstraintVerifier.build(
                    new LeximinConstraints(), Plan.class, Lot.class)
            .withConstraintStreamImplType(ConstraintStreamImplType.BAVET);
    private static final Problem TWO_HEIRS = Problem.withEqualShares(new long[][] {{7, 0, 0}, {2, 5, 0}});
    private static final Problem LIMITED = Problem.limited(
            new long[][] {{7, 3, 1}, {2, 5, 4}},
            new long[] {1, 1},
            List.of(Limit.onCount(0, new int[] {0, 1}, 1), Limit.onMoney(1, new long[] {50, 40, 30}, 60)));

    @Test
    void zeroMeansNotForMe() {
        var rule = VERIFIER.verifyThat(LeximinConstraints::zeroMeansNotForMe);
        rule.givenSolution(plan(TWO_HEIRS, 0, 0, 1)).penalizesBy(2);
        rule.givenSolution(plan(TWO_HEIRS, 0, 1, Allocation.NOBODY)).penalizesBy(0);
    }

    @Test
    void wantedItemGoesToSomeone() {
        var rule = VERIFIER.verifyThat(LeximinConstraints::wantedItemGoesToSomeone);
        rule.givenSolution(plan(TWO_HEIRS, 0, Allocation.NOBODY, Allocation.NOBODY))
                .penalizesBy(1);
        rule.givenSolution(plan(TWO_HEIRS, 0, 1, Allocation.NOBODY)).penalizesBy(0);
    }

    @Test
    void limitIsKept() {
        var rule = VERIFIER.verifyThat(LeximinConstraints::limitIsKept);
        rule.givenSolution(plan(LIMITED, 0, 0, 1)).penalizesBy(1);
        rule.givenSolution(plan(LIMITED, 0, 1, 1)).penalizesBy(1);
        rule.givenSolution(plan(LIMITED, 0, 1, 0)).penalizesBy(0);
    }

    @Test
    void nothingIsLeftOverWhileSomeoneHasRoom() {
        var rule = VERIFIER.verifyThat(LeximinConstraints::nothingIsLeftOverWhileSomeoneHasRoom);
        rule.givenSolution(plan(LIMITED, 0, Allocation.NOBODY, 0)).penalizesBy(1);
        rule.givenSolution(plan(LIMITED, 0, Allocation.NOBODY, 1)).penalizesBy(0);
    }

    static IntStream ranks() {
        return IntStream.range(0, Problem.MAX_HEIRS);
    }

    @ParameterizedTest
    @MethodSource("ranks")
    void eachRankRewardsItsOwnLevel(int rank) {
        long[][] values = new long[Problem.MAX_HEIRS][];
        for (int heir = 0; heir < values.length; heir++) {
            long value = 100 - heir;
            values[heir] = LongStream.generate(() -> value).limit(values.length).toArray();
        }
        levelAt(rank)
                .givenSolution(plan(Problem.withEqualShares(values), ranks().toArray()))
                .rewardsWith(81 + rank);
    }

    @Test
    void aRankBeyondTheLastHeirDoesNotMatch() {
        levelAt(2).givenSolution(plan(TWO_HEIRS, 0, 1, Allocation.NOBODY)).rewards(0);
    }

    @Test
    void anHeirWhoGetsNothingHoldsTheLowestRank() {
        levelAt(0).givenSolution(plan(TWO_HEIRS, 1, 1, Allocation.NOBODY)).rewardsWith(0);
        levelAt(1).givenSolution(plan(TWO_HEIRS, 1, 1, Allocation.NOBODY)).rewardsWith(7);
    }

    @Test
    void aLargerShareNeedsMoreForTheSameLevel() {
        Problem problem = new Problem(new long[][] {{7, 0}, {2, 5}}, new long[] {2, 1});
        levelAt(0).givenSolution(plan(problem, 0, 1)).rewardsWith(14);
        levelAt(1).givenSolution(plan(problem, 0, 1)).rewardsWith(20);
    }

    private static SingleConstraintVerification<Plan> levelAt(int rank) {
        return VERIFIER.verifyThat((rules, factory) -> rules.levelAtRank(rules.ranking(factory), rank));
    }

    private static Plan plan(Problem problem, int... owners) {
        return Plan.of(problem, new Allocation(owners));
    }
}
