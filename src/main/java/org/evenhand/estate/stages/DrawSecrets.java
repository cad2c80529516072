package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.evenhand.estate.Estate;
import org.evenhand.record.Canonical;

/** The secret that settles an estate's ties. Only the division may read it, until the final event reveals it. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class DrawSecrets {
    /** The secret is made once and serves every later round, so that reopening the list is no way to draw again. */
    void drawUnlessDrawn(Estate estate) {
        if (StoredDrawSecret.findByIdOptional(estate.id()).isEmpty()) {
            StoredDrawSecret stored = new StoredDrawSecret();
            stored.estateId = estate.id();
            stored.secret = Canonical.newSalt();
            stored.persist();
        }
    }

    /** In hex. Empty if every round so far was opened under the first rule. */
    public Optional<String> of(Estate estate) {
        return StoredDrawSecret.<StoredDrawSecret>findByIdOptional(estate.id()).map(stored -> stored.secret);
    }
}
