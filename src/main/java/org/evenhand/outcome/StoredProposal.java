package org.evenhand.outcome;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;
import org.evenhand.record.SecondFacts;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "proposal")
class StoredProposal extends PanacheEntityBase {
    @Id
    UUID id;

    UUID runId;
    int number;
    byte[] content;
    UUID[] agreed = {};
    UUID[] lapsed = {};

    /** Null only if the history was damaged before this was stored. */
    @Nullable
    UUID proposer;

    @Enumerated(EnumType.STRING)
    Proposal.State state = Proposal.State.OPEN;

    static List<Proposal> in(Estate estate, StoredRun run) {
        Closing closing = run.counted();
        return StoredProposal.<StoredProposal>list("runId = ?1 order by number", run.id).stream()
                .map(proposal -> proposal.snapshot(estate, closing))
                .toList();
    }

    /** The heir has to agree anew. */
    void lapse(UUID heir) {
        agreed = Arrays.stream(agreed).filter(other -> !other.equals(heir)).toArray(UUID[]::new);
        lapsed = Stream.concat(Arrays.stream(lapsed), Stream.of(heir)).toArray(UUID[]::new);
    }

    /** What the events that answer or end it say of it. */
    Record about(Estate estate) {
        return estate.underFirstRule()
                ? new Facts.About(
                        id, Canonical.read(content, Facts.Proposed.class).name())
                : new SecondFacts.About(id);
    }

    Proposal snapshot(Estate estate, Closing closing) {
        if (estate.underFirstRule()) {
            Facts.Proposed first = Canonical.read(content, Facts.Proposed.class);
            return new Proposal(
                    id,
                    first.moves(),
                    false,
                    first.reason(),
                    first.mustAgree(closing),
                    Set.of(agreed),
                    Set.copyOf(List.of(lapsed)),
                    state);
        }
        SecondFacts.Proposed second = Canonical.read(content, SecondFacts.Proposed.class);
        return new Proposal(
                id,
                second.moves(),
                second.settlement(),
                second.reason(),
                Set.copyOf(second.asks()),
                Set.of(agreed),
                Set.copyOf(List.of(lapsed)),
                state);
    }
}
