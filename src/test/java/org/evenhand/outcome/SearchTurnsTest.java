package org.evenhand.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.outcome.SearchTurns.Haste.FIRST_DIVISION;
import static org.evenhand.outcome.SearchTurns.Haste.LONGER_SEARCH;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.evenhand.division.Divider;
import org.evenhand.division.Verdict;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.Pace;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;

class SearchTurnsTest {
    private static final long MILLI = 1_000_000;

    private long now;
    private boolean pagesWait;
    private final SearchTurns turns = new SearchTurns(1, () -> pagesWait, () -> now);

    @Test
    void aNewDivisionGoesFirstAndTheLongOneIsOwedItsWait() {
        SearchTurns.Turn old = turns.join(FIRST_DIVISION);
        assertThat(millisWorked(60_000, old)).containsExactly(60_000);

        try (SearchTurns.Turn young = turns.join(FIRST_DIVISION)) {
            assertThat(millisWorked(3_000, old, young)).containsExactly(0, 3_000);
            assertThat(young.nanosOwed()).isZero();
        }

        assertThat(millisWorked(1_000, old)).containsExactly(1_000);
        assertThat(old.nanosOwed()).isEqualTo(3_000 * MILLI);
    }

    @Test
    void divisionsOfOneAgeShareTheTimeEvenly() {
        assertThat(millisWorked(
                        9_000, turns.join(FIRST_DIVISION), turns.join(FIRST_DIVISION), turns.join(FIRST_DIVISION)))
                .containsExactly(3_000, 3_000, 3_000);
    }

    @Test
    void pagesGoFirstButLeaveADivisionItsStartAndAThirdOfItsTime() {
        pagesWait = true;
        SearchTurns.Turn turn = turns.join(FIRST_DIVISION);

        assertThat(millisWorked(1_000, turn)).containsExactly(1_000);
        assertThat(millisWorked(1_000, turn)[0]).isLessThan(5);
        assertThat(millisWorked(28_000, turn)[0]).isBetween(8_990, 9_010);
        assertThat(turn.nanosOwed()).isZero();
    }

    @Test
    void aLongerSearchHasNoHeadStartAndKeepsATenthOfItsTime() {
        pagesWait = true;
        SearchTurns.Turn turn = turns.join(LONGER_SEARCH);
        assertThat(millisWorked(1_000, turn)[0]).isBetween(98, 102);
        pagesWait = false;
        assertThat(millisWorked(1_000, turn)).containsExactly(1_000);
    }

    @Test
    void aSearchThatWaitsFindsTheSame() {
        Problem problem = SmallEstates.alike(new Random(1), 4, 16, 1_000);
        Divider divider = Divider.standalone();
        Verdict alone = divider.divide(problem, new byte[0], Duration.ofMinutes(1), null, progress -> {});
        AtomicInteger asked = new AtomicInteger();
        Pace halting = new Pace() {
            @Override
            public boolean mayWork() {
                return asked.incrementAndGet() % 3 == 0;
            }

            @Override
            public long nanosOwed() {
                return 0;
            }
        };

        Verdict paced = divider.at(halting).divide(problem, new byte[0], Duration.ofMinutes(1), null, progress -> {});

        assertThat(asked).hasValueGreaterThan(3);
        assertThat(paced.certificate()).isEqualTo(alone.certificate());
    }

    private int[] millisWorked(int millis, SearchTurns.Turn... searches) {
        int[] worked = new int[searches.length];
        for (int passed = 0; passed < millis; passed++) {
            for (int at = 0; at < searches.length; at++) {
                worked[at] += searches[at].mayWork() ? 1 : 0;
            }
            now += MILLI;
        }
        return worked;
    }
}
