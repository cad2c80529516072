package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.record.Chain;
import org.evenhand.record.Closing;
import org.evenhand.record.Link;
import org.evenhand.record.Mismatch;
import org.evenhand.record.Replay;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Vault;

/**
 * Keeps closing, sharing and finalizing from resting on rows that were changed behind the application's back. Such a
 * step could not be taken back, and the estate's record would never verify.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Soundness {
    private final Vault vault;
    private final Trail trail;

    Soundness(Vault vault, Trail trail) {
        this.vault = vault;
        this.trail = trail;
    }

    void requireSameInput(Estate estate, StoredRun run) {
        Closing closing = vault.closing(estate);
        if (!closing.equals(run.counted())) {
            throw stale();
        }
        try {
            vault.search(estate, closing);
        } catch (Mismatch valuesChanged) {
            throw stale();
        }
    }

    /** Call it after logging the step, which a refusal then rolls back. */
    Replay requireVerifiable(Estate estate) {
        List<Link> links = trail.links(estate.id());
        try {
            return Replay.of(Chain.check(estate.id(), links));
        } catch (Mismatch somewhere) {
            requireIntact(estate, links.subList(0, links.size() - 1));
            throw stale();
        }
    }

    /** The same, and also checks that the totals and the certificate are those that the run logged. */
    void requireVerifiable(Estate estate, StoredRun run) {
        String logged = requireVerifiable(estate).result().orElseThrow().evidenceCommitment();
        if (!run.evidenceCommitment(estate).equals(logged)) {
            throw stale();
        }
    }

    private static void requireIntact(Estate estate, List<Link> links) {
        try {
            Replay.of(Chain.check(estate.id(), links));
        } catch (Mismatch broken) {
            throw tampered(broken.reason());
        }
    }

    static Refusal tampered(Message reason) {
        return new Refusal(Message.of("history_broken").then(reason));
    }

    private static Refusal stale() {
        return new Refusal("stale_seals");
    }
}
