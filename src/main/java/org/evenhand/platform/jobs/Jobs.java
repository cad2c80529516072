package org.evenhand.platform.jobs;

import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.Settings;

/** Queues background work, and runs every {@link Job} and {@link Chore} bean. */
@ApplicationScoped
public class Jobs {
    private static final long HEAP_FOR_A_HEAVY_JOB = 128L << 20;

    private final List<Lane> lanes = new ArrayList<>();
    private final Map<String, Lane> laneOfJob = new HashMap<>();
    private final Event<Queued> queued;
    private final boolean working;

    Jobs(
            DataSource dataSource,
            @All List<Job> jobs,
            @All List<Chore> chores,
            RateLimits limits,
            Event<Queued> queued,
            Settings settings,
            Clock clock) {
        for (Job.Weight weight : Job.Weight.values()) {
            List<Job> own = jobs.stream().filter(job -> job.weight() == weight).toList();
            Lane lane = new Lane(
                    new JobTable(dataSource, tableOf(weight)),
                    threadsFor(weight),
                    own,
                    weight == Job.Weight.LIGHT ? chores : List.of(),
                    limits,
                    clock);
            lanes.add(lane);
            own.forEach(job -> laneOfJob.put(job.name(), lane));
        }
        this.queued = queued;
        working = settings.runJobs();
    }

    public static Set<String> tables() {
        return Stream.of(Job.Weight.values()).map(Jobs::tableOf).collect(Collectors.toUnmodifiableSet());
    }

    private static String tableOf(Job.Weight weight) {
        return switch (weight) {
            case LIGHT -> "jobs";
            case HEAVY -> "heavy_jobs";
            case LONG -> "long_jobs";
        };
    }

    /** Heavy jobs take turns at the processor themselves, so it is the heap that limits their number. */
    private static int threadsFor(Job.Weight weight) {
        int heavy = (int) Math.max(2, Math.min(8, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_HEAVY_JOB));
        return switch (weight) {
            case LIGHT -> 4;
            case HEAVY -> heavy;
            case LONG -> (heavy + 1) / 3;
        };
    }

    /**
     * Queues a run in the caller's transaction. Does nothing if this name and id are already waiting. If they are running,
     * they run once more afterwards, because the present run cannot have seen what the caller changed.
     */
    @Transactional
    public void schedule(String jobName, String id, Instant when) {
        Lane lane = laneOfJob.get(jobName);
        if (lane == null) {
            throw new IllegalArgumentException("No job is named " + jobName);
        }
        lane.add(jobName, id, when);
        queued.fire(new Queued(lane));
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Queued event) {
        event.lane().wake();
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        if (working) {
            lanes.forEach(Lane::start);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (working) {
            // The heaviest first, since the end of a division queues mail.
            for (int at = lanes.size() - 1; at >= 0; at--) {
                lanes.get(at).stop();
            }
        }
    }

    record Queued(Lane lane) {}
}
