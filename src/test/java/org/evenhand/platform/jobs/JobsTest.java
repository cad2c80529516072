package org.evenhand.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class JobsTest {
    private static final Map<String, Runnable> WORK = new ConcurrentHashMap<>();

    private final AtomicInteger runs = new AtomicInteger();

    @Inject
    Jobs jobs;

    @Inject
    DataSource dataSource;

    @Inject
    CountingChore chore;

    @Test
    void runsOnceOutsideATransactionHoweverOftenItWasQueued() {
        List<Boolean> inTransaction = new CopyOnWriteArrayList<>();
        String id = work(() -> inTransaction.add(QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION));
        QuarkusTransaction.requiringNew().run(() -> {
            jobs.schedule("light", id, Instant.now());
            jobs.schedule("light", id, Instant.now());
        });

        eventually(() -> !queued(id));
        assertThat(inTransaction).containsExactly(false);
    }

    @Test
    void isUndoneWithTheCallersTransaction() throws SQLException {
        String id = work(runs::incrementAndGet);
        QuarkusTransaction.begin();
        jobs.schedule("light", id, Instant.now());
        assertThat(queued(id)).isTrue();
        QuarkusTransaction.rollback();

        assertThat(queued(id)).isFalse();
        assertThat(runs).hasValue(0);
    }

    @Test
    void waitsForItsTime() throws SQLException {
        String later = work(runs::incrementAndGet);
        String now = work(() -> {});
        jobs.schedule("light", later, Instant.now().plusSeconds(3600));
        jobs.schedule("light", now, Instant.now());

        eventually(() -> !queued(now));
        assertThat(queued(later)).isTrue();
        assertThat(runs).hasValue(0);
    }

    @Test
    void retriesAfterAFailure() {
        String id = work(() -> {
            if (runs.incrementAndGet() == 1) {
                throw new IllegalStateException("A failure that this test asked for");
            }
        });
        jobs.schedule("light", id, Instant.now());

        eventually(() -> !queued(id));
        assertThat(runs).hasValue(2);
    }

    @Test
    void aRequestDuringARunIsNotLost() {
        var release = new CompletableFuture<Void>();
        String id = work(() -> {
            runs.incrementAndGet();
            release.join();
        });
        jobs.schedule("light", id, Instant.now());
        eventually(() -> runs.get() == 1);
        jobs.schedule("light", id, Instant.now());
        release.complete(null);

        eventually(() -> !queued(id));
        assertThat(runs).hasValue(2);
    }

    @Test
    void longJobsHoldUpOnlyLongJobsAndOneHeavyJobNoOther() {
        var release = new CompletableFuture<Void>();
        Runnable blocking = () -> {
            runs.incrementAndGet();
            release.join();
        };
        List<String> waiting = Stream.generate(() -> work(blocking)).limit(5).toList();
        String heavy = work(() -> {});
        String light = work(() -> {});
        try {
            waiting.subList(1, 5).forEach(id -> jobs.schedule("long", id, Instant.now()));
            jobs.schedule("heavy", waiting.get(0), Instant.now());
            eventually(() -> runs.get() >= 2);
            jobs.schedule("heavy", heavy, Instant.now());
            jobs.schedule("light", light, Instant.now());
            eventually(() -> !queued(heavy) && !queued(light));
            assertThat(runs.get()).isLessThan(5);
        } finally {
            release.complete(null);
        }
        eventually(() -> runs.get() == 5 && !queued(waiting.get(4)));
    }

    @Test
    void choresRecur() {
        int before = chore.turns.get();
        eventually(() -> chore.turns.get() >= before + 2);
    }

    @Test
    void refusesAnUnknownName() {
        assertThatIllegalArgumentException().isThrownBy(() -> jobs.schedule("misspelt", "1", Instant.now()));
    }

    private static String work(Runnable work) {
        String id = UUID.randomUUID().toString();
        WORK.put(id, work);
        return id;
    }

    private boolean queued(String id) throws SQLException {
        try (var connection = dataSource.getConnection();
                var statement = connection.prepareStatement(
                        "select from (table jobs union all table heavy_jobs union all table long_jobs) j where task_instance = ?")) {
            statement.setString(1, id);
            return statement.executeQuery().next();
        }
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(90)).until(condition);
    }

    @Singleton
    static class LightJob implements Job {
        @Override
        public String name() {
            return weight().name().toLowerCase(Locale.ROOT);
        }

        @Override
        public void run(String id) {
            WORK.get(id).run();
        }
    }

    @Singleton
    static class HeavyJob extends LightJob {
        @Override
        public Weight weight() {
            return Weight.HEAVY;
        }
    }

    @Singleton
    static class LongJob extends LightJob {
        @Override
        public Weight weight() {
            return Weight.LONG;
        }
    }

    @Singleton
    static class CountingChore implements Chore {
        final AtomicInteger turns = new AtomicInteger();

        @Override
        public String name() {
            return "count";
        }

        @Override
        public Duration every() {
            return Duration.ofMillis(200);
        }

        @Override
        public void run() {
            turns.incrementAndGet();
        }
    }
}
