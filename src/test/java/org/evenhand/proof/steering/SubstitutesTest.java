package org.evenhand.proof.steering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SubstitutesTest {
    private static final boolean[] NONE_FREE = new boolean[3];

    private final double alone =
            new Substitutes(new long[] {90, 10, 20}, new double[] {0.5, 0, 1}, NONE_FREE, 2).rigidity(90, 0.5);

    @Test
    void aSplitPromisesLessWhereAnItemOfTheSameValueCanTakeItsPlace() {
        Substitutes twoAlike = new Substitutes(new long[] {90, 90, 20}, new double[] {0.5, 0.5, 1}, NONE_FREE, 2);

        assertThat(twoAlike.rigidity(90, 0.5)).isLessThan(alone / 4);
    }

    @Test
    void andWhereSmallerItemsThatCostNothingCanMakeUpForIt() {
        Substitutes smallChange = new Substitutes(
                new long[] {90, 40, 50}, new double[] {0.5, 0, 1}, new boolean[] {false, true, true}, 2);

        assertThat(smallChange.rigidity(90, 0.5)).isLessThan(alone / 4);
    }
}
