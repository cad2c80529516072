package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.evenhand.proof.tree.Emphasis;
import org.evenhand.proof.tree.TableWidth;
import org.junit.jupiter.api.Test;

class RestartScheduleTest {

    private final RestartSchedule schedule = new RestartSchedule(TableWidth.USUAL, TableWidth.FINE);

    @Test
    void treesOnExactTablesTakeTurnsWithTheirEmphasis() {
        assertThat(schedule.restarts(500, false, 0.9)).isTrue();
        assertThat(schedule.emphasis()).isEqualTo(Emphasis.ALL_ITEMS);
        assertThat(schedule.restarts(1_100, false, 0.9)).isTrue();
        assertThat(schedule.emphasis()).isEqualTo(Emphasis.COSTLY_ITEMS);
        assertThat(schedule.width()).isEqualTo(TableWidth.USUAL);
    }

    @Test
    void tablesThatRoundAreRefinedBeforeTheEmphasisChanges() {
        schedule.restarts(100, true, 0.9);
        assertThat(schedule.width()).isEqualTo(TableWidth.FINE);
        assertThat(schedule.emphasis()).isEqualTo(Emphasis.COSTLY_ITEMS);
        schedule.restarts(500, true, 0.9);
        assertThat(schedule.emphasis()).isEqualTo(Emphasis.ALL_ITEMS);
    }

    @Test
    void aTreeThatIsMostlyDoneGoesOnAsItIs() {
        assertThat(schedule.restarts(500, false, 0.2)).isFalse();
        assertThat(schedule.emphasis()).isEqualTo(Emphasis.COSTLY_ITEMS);
        assertThat(schedule.isDue(600, false)).isFalse();
    }
}
