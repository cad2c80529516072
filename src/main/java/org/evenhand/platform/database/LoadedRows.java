package org.evenhand.platform.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/** Hibernate answers from the entities that a transaction has loaded, even when the database has moved on. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LoadedRows {
    private final Session database;
    private final TransactionSynchronizationRegistry transaction;

    LoadedRows(Session database, TransactionSynchronizationRegistry transaction) {
        this.database = database;
        this.transaction = transaction;
    }

    /** Writes the changes so far, and has every entity read anew. */
    public void forget() {
        database.flush();
        // In Hibernate 7.0, clear() fails once a session has held many entities, and the list fails if it has held
        // none.
        if (database.getStatistics().getEntityCount() > 0) {
            List.copyOf(database.getManagedEntities()).forEach(database::detach);
        }
    }

    /** What was read before a lock was taken may be out of date. Taking the same lock again changes nothing. */
    public void forgetOnFirstLockOf(UUID subject) {
        if (transaction.getResource(subject) == null) {
            transaction.putResource(subject, true);
            forget();
        }
    }
}
