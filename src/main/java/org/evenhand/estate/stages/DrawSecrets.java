package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.evenhand.estate.Estate;
import org.evenhand.record.Canonical;
import org.evenhand.text.Refusal;

/** The secret that settles an estate's ties. Only the division may read it, until the final event reveals it. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class DrawSecrets {
    /** Draws it once. Every later round has the same, so that reopening is no new draw. */
    void drawUnlessDrawn(Estate estate) {
        if (StoredDrawSecret.findByIdOptional(estate.id()).isEmpty()) {
            StoredDrawSecret stored = new StoredDrawSecret();
            stored.estateId = estate.id();
            stored.secret = Canonical.newSalt();
            stored.persist();
        }
    }

    /** In hex. */
    public String of(Estate estate) {
        return StoredDrawSecret.<StoredDrawSecret>findByIdOptional(estate.id())
                .orElseThrow(() -> new Refusal("stale_terms"))
                .secret;
    }
}
