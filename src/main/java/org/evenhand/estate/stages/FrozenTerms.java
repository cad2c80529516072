package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.people.People;
import org.evenhand.estate.rule.Frozen;
import org.evenhand.record.Canonical;
import org.evenhand.text.Refusal;

/** Reads the heirs, items and rules that a round's fingerprint is taken of. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class FrozenTerms {
    private final People people;
    private final DrawSecrets secrets;
    private final Mendings mendings;

    FrozenTerms(People people, DrawSecrets secrets, Mendings mendings) {
        this.people = people;
        this.secrets = secrets;
        this.mendings = mendings;
    }

    /** @throws Refusal if what is stored now is not what was frozen */
    public Frozen of(Estate estate) {
        Frozen frozen = current(estate, estate.round());
        if (!Canonical.hash(DivisionRules.of(estate).terms(frozen)).equals(estate.fingerprint())) {
            throw new Refusal("stale_terms");
        }
        return frozen;
    }

    Frozen current(Estate estate, int round) {
        return new Frozen(
                estate.rules(),
                round,
                secrets.of(estate),
                people.auditor(estate.id()),
                people.heirs(estate.id()),
                mendings.undone(estate));
    }
}
