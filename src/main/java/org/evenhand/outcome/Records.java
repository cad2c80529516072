package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.record.Envelope;
import org.evenhand.valuation.OpenedSeals;

/** Assembles the downloadable records. */
@ApplicationScoped
@Transactional
public class Records {
    private final Estates estates;
    private final Trail trail;

    Records(Estates estates, Trail trail) {
        this.estates = estates;
        this.trail = trail;
    }

    public Envelope family(Person viewer) {
        return Envelope.of(viewer.estateId(), trail.links(viewer.estateId()), null);
    }

    /** The values were opened first, so the record holds the event that says so. */
    public Envelope withValues(Person by, OpenedSeals opened) {
        StoredRun run =
                StoredRun.best(estates.find(by.estateId()).orElseThrow()).orElseThrow();
        return Envelope.of(by.estateId(), trail.links(by.estateId()), opened.forRecord(run.evidence(), run.workings()));
    }
}
