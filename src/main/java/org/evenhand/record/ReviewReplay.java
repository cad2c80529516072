package org.evenhand.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Follows the review of one shared allocation: nothing moves without consent, and no dissent is left out. */
final class ReviewReplay {
    private final Terms terms;
    private final Closing closing;
    private final Facts.Shared computed;
    private final List<@Nullable UUID> owners;
    private final Map<UUID, OpenProposal> open = new HashMap<>();
    private final Map<UUID, Kind> answers = new HashMap<>();

    private record OpenProposal(Facts.Proposed content, Set<UUID> agreed) {}

    ReviewReplay(Terms terms, Closing closing, Facts.Shared computed) {
        this.closing = closing;
        this.terms = terms;
        this.computed = computed;
        this.owners = new ArrayList<>(computed.owners());
    }

    void answer(Step step) {
        step.requireRun(computed.run());
        answers.put(step.heirIn(terms), step.kind());
    }

    void propose(Step step) {
        Facts.Proposed proposed = step.data(Facts.Proposed.class);
        step.require(
                !open.containsKey(proposed.proposal())
                        && proposed.moves().stream().allMatch(move -> move.lot() >= 0 && move.lot() < owners.size()),
                "verify_event_unreadable");
        open.put(proposed.proposal(), new OpenProposal(proposed, new HashSet<>()));
    }

    void agree(Step step) {
        OpenProposal proposal = step.after(open.get(step.data(Facts.About.class).proposal()));
        proposal.agreed().add(asked(step, proposal));
    }

    void decline(Step step) {
        asked(step, take(step));
    }

    /** The actor, who must be one of those whose consent the proposal needs. */
    private UUID asked(Step step, OpenProposal proposal) {
        UUID heir = step.heirIn(terms);
        step.require(proposal.content().mustAgree(closing).contains(heir), "verify_actor");
        return heir;
    }

    void withdraw(Step step) {
        take(step);
    }

    void adjust(Step step) {
        OpenProposal proposal = take(step);
        step.require(proposal.agreed().containsAll(proposal.content().mustAgree(closing)), "verify_consent");
        answers.entrySet()
                .removeIf(answer -> answer.getValue() == Kind.REVIEW_ACCEPTED
                        || proposal.content().affected().contains(answer.getKey()));
        for (Facts.Move move : proposal.content().moves()) {
            step.require(Objects.equals(owners.set(move.lot(), move.to()), move.from()), "verify_consent");
        }
    }

    /** Returns the allocation as it was computed. */
    Facts.Shared end(Step step, Facts.Finalized end) {
        step.require(open.isEmpty(), "verify_sequence");
        step.require(end.run().equals(computed.run()) && end.owners().equals(owners), "verify_final");
        step.require(
                end.objecting().equals(whoAnswered(Kind.REVIEW_OBJECTED))
                        && end.silent().equals(whoAnswered(null)),
                "verify_dissent");
        return computed;
    }

    private OpenProposal take(Step step) {
        return step.after(open.remove(step.data(Facts.About.class).proposal()));
    }

    private List<String> whoAnswered(@Nullable Kind answer) {
        return terms.heirs().stream()
                .filter(heir -> answers.get(heir.id()) == answer)
                .map(Terms.Heir::name)
                .toList();
    }
}
