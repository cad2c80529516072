package org.evenhand.proof;

import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.tree.Dive;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/** Dives for an allocation near a known one. Ever more heirs may trade, since a dive among a few costs next to nothing. */
final class WideningDives {
    private static final int FIRST_HEIRS = 2;

    private final Allocation known;
    private final SplittableRandom random;
    private @Nullable Dive dive;
    private int started;

    WideningDives(Allocation known, SplittableRandom random) {
        this.known = known;
        this.random = random;
    }

    /** Goes on for about the given work, or until it has a solution. */
    Optional<Allocation> advance(Neighbourhood within, WorkerContext worker, long work) {
        long until = worker.workCounter().total() + work;
        while (worker.workCounter().total() < until) {
            if (dive == null || dive.isOver()) {
                int heirs = FIRST_HEIRS + (++started * 2) / 3;
                dive = heirs < within.query().heirs()
                        ? within.diveAround(known, heirs, random.split())
                        : within.dive(random.split());
                worker.workCounter().add(30L * within.query().problem.items());
            }
            dive.advance(worker, until - worker.workCounter().total());
            if (dive.solution().isPresent()) {
                return dive.solution();
            }
        }
        return Optional.empty();
    }
}
