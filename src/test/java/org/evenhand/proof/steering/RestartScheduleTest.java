package org.evenhand.proof.steering;

import static org.assertj.core.api.Assertions.assertThat;

import org.evenhand.proof.core.TableWidth;
import org.junit.jupiter.api.Test;

class RestartScheduleTest {

    private final RestartSchedule schedule = new RestartSchedule(TableWidth.USUAL, TableWidth.FINE);

    @Test
    void eachNewTreeOnExactTablesProbesMoreSplits() {
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.USUAL, 0));
        assertThat(schedule.restarts(50, false, 0.9)).isTrue();
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.USUAL, 12));
        assertThat(schedule.restarts(110, false, 0.9)).isTrue();
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.USUAL, 18));
    }

    @Test
    void tablesThatRoundAreRefinedBeforeAnySplitIsProbed() {
        schedule.restarts(100, true, 0.9);
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.FINE, 0));
        schedule.restarts(500, true, 0.9);
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.FINE, 12));
    }

    @Test
    void aTreeThatIsMostlyDoneGoesOnAsItIs() {
        assertThat(schedule.restarts(500, false, 0.2)).isFalse();
        assertThat(schedule.tactics()).isEqualTo(new Tactics(TableWidth.USUAL, 0));
        assertThat(schedule.isDue(600, false)).isFalse();
    }
}
