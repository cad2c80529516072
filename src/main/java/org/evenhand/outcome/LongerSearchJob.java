package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import org.evenhand.platform.jobs.Job;

/** A division that a mediator has given minutes. It has a queue of its own, so that it holds up no first division. */
@ApplicationScoped
class LongerSearchJob implements Job {
    static final String NAME = "longer-search";

    private final DivisionJob division;

    LongerSearchJob(DivisionJob division) {
        this.division = division;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Weight weight() {
        return Weight.LONG;
    }

    @Override
    public void run(String id) {
        division.run(id, SearchTurns.Haste.LONGER_SEARCH);
    }
}
