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
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.Settings;

/** Queues background work, and runs every {@link Job} and {@link Chore} bean. */
@ApplicationScoped
public class Jobs {
    private final Lane light;
    private final Lane heavy;
    private final Map<String, Lane> laneOfJob;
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
        List<Job> lightJobs = jobs.stream().filter(job -> !job.heavy()).toList();
        List<Job> heavyJobs = jobs.stream().filter(Job::heavy).toList();
        light = new Lane(new JobTable(dataSource, "jobs"), 4, lightJobs, chores, limits, clock);
        heavy = new Lane(new JobTable(dataSource, "heavy_jobs"), 1, heavyJobs, List.of(), limits, clock);
        laneOfJob = jobs.stream().collect(Collectors.toMap(Job::name, job -> job.heavy() ? heavy : light));
        this.queued = queued;
        working = settings.runJobs();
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
            light.start();
            heavy.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (working) {
            heavy.stop();
            light.stop();
        }
    }

    record Queued(Lane lane) {}
}
