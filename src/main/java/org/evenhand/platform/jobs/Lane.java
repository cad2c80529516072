package org.evenhand.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.platform.RateLimits;
import org.jboss.logging.Logger;

/** One queue, and this instance's threads that work on it. */
final class Lane {
    private static final Logger LOG = Logger.getLogger(Lane.class);
    private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(10);

    // A job is taken over after 12 s of silence, which is looked for every 4 s.
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 6;

    private final JobTable table;
    private final Clock clock;
    private final Scheduler scheduler;

    Lane(JobTable table, int threads, List<Job> jobs, List<Chore> chores, RateLimits limits, Clock clock) {
        this.table = table;
        this.clock = clock;
        scheduler = Scheduler.create(
                        table.dataSource(),
                        jobs.stream().<Task<?>>map(this::task).toList())
                .startTasks(chores.stream().map(this::task).toList())
                .clock(clock::instant)
                .tableName(table.name())
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(threads)
                // Takes no more than it can start at once, which leaves the rest to other instances.
                .pollUsingLockAndFetch(0.5, 1.0)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(2))
                .addSchedulerListener(new AbstractSchedulerListener() {
                    @Override
                    public void onSchedulerEvent(SchedulerEventType type) {
                        if (type == SchedulerEventType.UNEXPECTED_ERROR && mayWarn(limits)) {
                            LOG.warn("Background work is waiting: its queue in the database cannot be used.");
                        }
                    }
                })
                .build();
    }

    private static boolean mayWarn(RateLimits limits) {
        return limits.tryConsume("log", "job queue", 1);
    }

    void add(String jobName, String id, Instant when) {
        table.add(jobName, id, when);
    }

    void start() {
        scheduler.start();
    }

    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    void stop() {
        scheduler.stop();
    }

    private Task<Void> task(Job job) {
        return Tasks.custom(job.name(), Void.class)
                .onDeadExecutionRevive()
                .onFailure(this::retryLater)
                .execute((instance, context) -> run(job, instance.getId(), context));
    }

    private CompletionHandler<Void> run(Job job, String id, ExecutionContext context) {
        try {
            inRequestScope(() -> job.run(id));
        } catch (RuntimeException e) {
            if (!context.getSchedulerState().isShuttingDown()) {
                throw e;
            }
        } finally {
            // The pool lends no connection to an interrupted thread.
            Thread.interrupted();
        }
        // A job that returns during shutdown may have been cut short, so it stays queued.
        return context.getSchedulerState().isShuttingDown()
                ? (complete, operations) -> operations.reschedule(complete, clock.instant())
                : (complete, operations) -> table.finish(complete.getExecution());
    }

    private RecurringTask<Void> task(Chore chore) {
        return Tasks.recurring(chore.name(), FixedDelay.ofMillis(chore.every().toMillis()))
                .onFailure((complete, operations) -> {
                    report(complete, chore.every());
                    operations.reschedule(complete, clock.instant().plus(chore.every()));
                })
                .execute((instance, context) -> inRequestScope(chore::run));
    }

    private void retryLater(ExecutionComplete complete, ExecutionOperations<Void> operations) {
        Duration doubled = Duration.ofSeconds(1L << Math.min(complete.getExecution().consecutiveFailures, 20));
        Duration wait = doubled.compareTo(LONGEST_BACKOFF) < 0 ? doubled : LONGEST_BACKOFF;
        report(complete, wait);
        operations.reschedule(complete, clock.instant().plus(wait));
    }

    private static void report(ExecutionComplete complete, Duration wait) {
        LOG.warnf(
                complete.getCause()
                        .filter(cause -> !DatabaseOutage.isCauseOf(cause))
                        .orElse(null),
                "The job \"%s\" failed, and runs again in %d s",
                complete.getExecution().getTaskName(),
                wait.toSeconds());
    }

    /** Lets a job use the same beans as a page does. */
    private static void inRequestScope(Runnable work) {
        ManagedContext scope = Arc.container().requestContext();
        scope.activate();
        try {
            work.run();
        } finally {
            scope.terminate();
        }
    }
}
