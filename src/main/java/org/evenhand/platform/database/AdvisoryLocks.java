package org.evenhand.platform.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** Makes transactions take turns over something that has no row to lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AdvisoryLocks {
    private final EntityManager database;

    private final LoadedRows loaded;

    AdvisoryLocks(EntityManager database, LoadedRows loaded) {
        this.loaded = loaded;
        this.database = database;
    }

    /** Waits for the lock, and holds it until the transaction ends. */
    public void take(UUID subject) {
        database.createNativeQuery("select 1 from pg_advisory_xact_lock(?1)")
                .setParameter(1, subject.getMostSignificantBits())
                .getSingleResult();
        loaded.forgetOnFirstLockOf(subject);
    }
}
