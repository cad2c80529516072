package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class DrawTest {
    private static final Draw DRAW = Draw.of("estate".getBytes(StandardCharsets.US_ASCII), 4, 6);

    /** The example in docs/certificate.md, worked out with Python's hashlib. */
    @Test
    void matchesTheDocumentedExample() {
        assertThat(DRAW.heirOrder()).containsExactly(1, 0, 3, 2);
        assertThat(DRAW.itemOrder()).containsExactly(1, 3, 5, 0, 4, 2);
    }

    @Test
    void shufflingKeepsEveryHeirsTotalAndShareAndRestoringUndoesIt() {
        long[][] values = {{1, 2, 3, 4, 5, 0}, {6, 7, 8, 9, 10, 0}, {11, 12, 13, 14, 15, 0}, {16, 17, 18, 19, 20, 0}};
        Problem problem = new Problem(values, new long[] {1, 2, 3, 4});
        Allocation allocation = new Allocation(new int[] {3, 0, 1, 2, 0, Allocation.NOBODY});
        Problem drawn = DRAW.shuffle(problem);
        for (int position = 0; position < 4; position++) {
            int heir = DRAW.heirOrder()[position];
            assertThat(drawn.weight(position)).isEqualTo(problem.weight(heir));
            assertThat(DRAW.shuffle(allocation).totals(drawn)[position])
                    .isEqualTo(allocation.totals(problem)[heir]);
        }
        assertThat(DRAW.restore(DRAW.shuffle(allocation))).isEqualTo(allocation);
    }

    @Test
    void refusesAnotherSize() {
        assertThatThrownBy(() -> DRAW.shuffle(Problem.withEqualShares(new long[4][5])))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DRAW.shuffle(new Allocation(new int[] {0, 1, 2, 3, 4, 0})))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
