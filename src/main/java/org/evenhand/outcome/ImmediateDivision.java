package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;

/** Works out a queued division on the caller's thread. Its job then finds nothing left to do. */
@ApplicationScoped
public class ImmediateDivision {
    private final Outcomes outcomes;
    private final DivisionJob job;

    ImmediateDivision(Outcomes outcomes, DivisionJob job) {
        this.outcomes = outcomes;
        this.job = job;
    }

    public void run(Estate estate, Person mediator) {
        outcomes.runStatus(estate, mediator)
                .ifPresent(status -> job.run(status.run().toString()));
    }
}
