package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.record.RecordFile;
import org.evenhand.record.SealedPoints;
import org.evenhand.valuation.Vault;

/** Assembles the downloadable records. */
@ApplicationScoped
@Transactional
public class Records {
    private final Estates estates;
    private final Vault vault;
    private final Trail trail;

    Records(Estates estates, Vault vault, Trail trail) {
        this.estates = estates;
        this.vault = vault;
        this.trail = trail;
    }

    public RecordFile family(Person viewer) {
        return RecordFile.of(viewer.estateId(), trail.links(viewer.estateId()), null);
    }

    /** Opens the sealed values, so the record ends with the event that says so. */
    public RecordFile withValues(Person by) {
        List<SealedPoints> valuations = vault.open(by);
        StoredRun run =
                StoredRun.best(estates.find(by.estateId()).orElseThrow()).orElseThrow();
        return RecordFile.of(
                by.estateId(),
                trail.links(by.estateId()),
                new RecordFile.Openings(valuations, run.evidence(run.verdict())));
    }
}
