package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.solver.Planner;
import org.junit.jupiter.api.Test;

/** The guards that turn a disagreement between the search and the constraint streams into an error. */
class ContestTest {
    private static final Planner PLANNER = Planner.standalone();
    private static final Problem PROBLEM = Problem.withEqualShares(new long[][] {{5, 5, 1}, {5, 5, 1}});
    private static final Allocation ELEVEN_AND_NONE = new Allocation(new int[] {0, 0, 0});
    private static final Allocation TEN_AND_ONE = new Allocation(new int[] {0, 0, 1});
    private static final Allocation ONE_AND_TEN = new Allocation(new int[] {1, 1, 0});
    private static final Allocation SIX_AND_FIVE = new Allocation(new int[] {0, 1, 0});

    private final Contest contest = new Contest(PLANNER, PROBLEM, TEN_AND_ONE);

    @Test
    void theHolderItselfAndAFairerAllocationAreAdmitted() {
        contest.admit(TEN_AND_ONE);
        contest.admit(SIX_AND_FIVE);

        assertThat(contest.holder().totals()).containsExactly(6L, 5L);
    }

    @Test
    void aChallengerThatIsNoFairerIsAnErrorAndReplacesNothing() {
        for (Allocation challenger : List.of(ELEVEN_AND_NONE, ONE_AND_TEN)) {
            assertThatThrownBy(() -> contest.admit(challenger)).hasMessageContaining("disagree on which is fairer");
        }
        assertThat(contest.holder().allocation()).isEqualTo(TEN_AND_ONE);
    }

    @Test
    void theDrawMayOnlyChooseAnAllocationThatIsExactlyAsFair() {
        for (Allocation drawn : List.of(ELEVEN_AND_NONE, SIX_AND_FIVE)) {
            assertThatThrownBy(() -> contest.admitEqual(drawn)).hasMessageContaining("disagree on what is a tie");
        }
        contest.admitEqual(ONE_AND_TEN);

        assertThat(contest.holder().allocation()).isEqualTo(ONE_AND_TEN);
    }

    @Test
    void anAllocationThatBreaksARuleIsAnErrorHoweverFairItLooks() {
        Allocation withAWantedThingLeftOver = new Allocation(new int[] {0, 1, Allocation.NOBODY});

        assertThatThrownBy(() -> contest.admit(withAWantedThingLeftOver)).hasMessageContaining("a broken rule");
    }
}
