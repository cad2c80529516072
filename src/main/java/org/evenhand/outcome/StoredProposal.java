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
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.frame.EventData;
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

    @Nullable
    UUID promiser;

    String promise = "";

    /** How often leftovers had been handed out when it was made. */
    int afterSettlings;

    @Enumerated(EnumType.STRING)
    Proposal.State state = Proposal.State.OPEN;

    static List<StoredProposal> in(StoredRun run) {
        return list("runId = ?1 order by number", run.id);
    }

    static StoredProposal of(Estate estate, UUID id) {
        UUID run = StoredRun.best(estate).orElseThrow().id;
        return StoredProposal.<StoredProposal>find("id = ?1 and runId = ?2", id, run)
                .firstResultOptional()
                .orElseThrow(Gone::new);
    }

    /** Stores it as the latest change to this outcome. */
    static StoredProposal add(Outcome outcome, UUID id, Person proposer, Object content) {
        StoredProposal stored = new StoredProposal();
        stored.id = id;
        stored.runId = outcome.runStatus().run();
        stored.number = outcome.proposals().size() + 1;
        stored.afterSettlings = outcome.requests().settlings().size();
        stored.content = Canonical.bytes(content);
        stored.proposer = proposer.id();
        stored.persist();
        return stored;
    }

    /** The heir has to agree anew. */
    void lapse(UUID heir) {
        agreed = Arrays.stream(agreed).filter(other -> !other.equals(heir)).toArray(UUID[]::new);
        lapsed = Stream.concat(Arrays.stream(lapsed), Stream.of(heir)).toArray(UUID[]::new);
    }

    /** The event that answers or ends it, as the estate's rule writes that. */
    EventData event(Estate estate, Function<UUID, ReviewFact.OnProposal> act) {
        return DivisionRules.of(estate).written(act.apply(id), content);
    }

    Proposal snapshot(Estate estate, Closing closing) {
        ReviewFact.Proposed proposed = DivisionRules.of(estate).proposal(content, closing);
        return new Proposal(
                id,
                proposed.moves(),
                proposed.settlement(),
                proposed.reason(),
                promiser == null ? null : new Proposal.Promise(promiser, promise),
                Set.copyOf(proposed.asks()),
                Set.of(agreed),
                Set.copyOf(List.of(lapsed)),
                state);
    }
}
