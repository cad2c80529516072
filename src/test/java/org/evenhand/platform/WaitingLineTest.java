package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaitingLineTest {

    private long now;
    private final WaitingLine line = new WaitingLine(2, () -> now);
    private final List<Integer> started = new ArrayList<>();

    @Test
    void requestsStartInTheirOrderAsPlacesComeFree() {
        List<WaitingLine.Request> requests = arrive(5);
        assertThat(started).containsExactly(0, 1);
        requests.get(1).leave();
        assertThat(started).containsExactly(0, 1, 2);
        assertThat(requests).map(WaitingLine.Request::isWaiting).containsExactly(false, false, false, true, true);
    }

    @Test
    void aRequestThatIsGivenUpWhileWaitingTakesNoPlace() {
        List<WaitingLine.Request> requests = arrive(4);
        requests.get(2).leave();
        assertThat(started).containsExactly(0, 1);
        requests.get(0).leave();
        assertThat(started).containsExactly(0, 1, 3);
    }

    @Test
    void aSlowRequestGivesUpItsPlaceOnlyOnce() {
        List<WaitingLine.Request> requests = arrive(6);
        pass(499);
        assertThat(started).hasSize(2);
        pass(1);
        assertThat(started).hasSize(4);
        requests.get(0).leave();
        assertThat(started).hasSize(4);
    }

    @Test
    void nobodyWaitsMoreThanTenSecondsHoweverManySlowRequestsCameFirst() {
        arrive(1_000);
        pass(9_999);
        assertThat(started).hasSize(40);
        pass(1);
        assertThat(started).hasSize(1_000).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aSlowRequestDoesNotKeepBackgroundWorkWaiting() {
        assertThat(line.isBusy()).isFalse();
        arrive(1);
        assertThat(line.isBusy()).isTrue();
        pass(500);
        assertThat(line.isBusy()).isFalse();
    }

    private List<WaitingLine.Request> arrive(int count) {
        List<WaitingLine.Request> requests = IntStream.range(0, count)
                .mapToObj(number -> line.join(() -> started.add(number)))
                .toList();
        line.moveUp();
        return requests;
    }

    private void pass(int millis) {
        for (int passed = 0; passed < millis; passed++) {
            now += 1_000_000;
            line.moveUp();
        }
    }
}
