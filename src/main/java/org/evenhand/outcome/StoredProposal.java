package org.evenhand.outcome;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;

@Entity
@Table(name = "proposal")
class StoredProposal extends PanacheEntityBase {
    @Id
    UUID id;

    UUID runId;
    int number;
    byte[] content;
    UUID[] agreed = {};

    @Enumerated(EnumType.STRING)
    Proposal.State state = Proposal.State.OPEN;

    static List<Proposal> in(StoredRun run) {
        Closing closing = run.counted();
        return StoredProposal.<StoredProposal>list("runId = ?1 order by number", run.id).stream()
                .map(proposal -> proposal.snapshot(closing))
                .toList();
    }

    Facts.Proposed proposed() {
        return Canonical.read(content, Facts.Proposed.class);
    }

    Proposal snapshot(Closing closing) {
        Facts.Proposed proposed = proposed();
        return new Proposal(proposed, proposed.mustAgree(closing), Set.of(agreed), state);
    }
}
