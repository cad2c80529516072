package org.evenhand.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WatchedWorkTest {
    @Test
    void workThatIsNoLongerWantedIsInterrupted() throws InterruptedException {
        var started = new CountDownLatch(1);
        var interrupted = new CountDownLatch(1);

        Optional<String> result = WatchedWork.run(
                () -> {
                    try {
                        started.countDown();
                        Thread.sleep(Long.MAX_VALUE);
                        return "finished";
                    } finally {
                        interrupted.countDown();
                    }
                },
                () -> started.getCount() > 0);

        assertThat(result).isEmpty();
        assertThat(interrupted.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void aFailureOfTheWorkReachesTheCaller() {
        assertThatThrownBy(() -> WatchedWork.run(
                        () -> {
                            throw new OutOfMemoryError();
                        },
                        () -> true))
                .hasCauseInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aStoppingServerIsNoFailure() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> WatchedWork.run(new CompletableFuture<String>()::get, () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
