package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Post;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/** Changes to the computed allocation. One happens only when every heir it affects has agreed. */
@ApplicationScoped
@Transactional
public class Adjustments {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Trail trail;
    private final Post post;

    Adjustments(Estates estates, Outcomes outcomes, Trail trail, Post post) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.trail = trail;
        this.post = post;
    }

    /**
     * As chosen on the form, by id.
     *
     * @param swapWith another lot, for a swap
     * @param giveTo an heir, for a reassignment
     */
    public record Request(String run, String lot, String swapWith, String giveTo, String reason) {}

    public void propose(Person by, Request request) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        StoredRun run = StoredRun.sharedForReview(estate, request.run());
        Outcome outcome = outcomes.seenBy(estate, by).orElseThrow();
        List<Facts.Move> moves = moves(outcome, request);
        Faults faults = new Faults();
        String reason = faults.note("reason", request.reason());
        Set<Integer> busy = outcome.proposals().stream()
                .filter(Proposal::open)
                .flatMap(open -> open.content().moves().stream())
                .map(Facts.Move::lot)
                .collect(Collectors.toSet());
        if (moves.stream().anyMatch(move -> busy.contains(move.lot()))) {
            faults.add("lot", "propose_busy");
        }
        faults.refuseIfAny();
        String summary = moves.stream()
                .map(move -> Texts.get(
                        "propose_move",
                        outcome.lots().get(move.lot()).name(),
                        party(outcome, move.from()),
                        party(outcome, move.to())))
                .collect(Collectors.joining("; "));
        Facts.Proposed content = new Facts.Proposed(UUID.randomUUID(), moves, summary, reason);
        StoredProposal proposal = new StoredProposal();
        proposal.id = content.proposal();
        proposal.runId = run.id;
        proposal.number = outcome.proposals().size() + 1;
        proposal.content = Canonical.bytes(content);
        proposal.persist();
        trail.append(estate.id(), by.actor(), Kind.REVIEW_PROPOSED, content);
        outcome.heirs().stream()
                .filter(heir -> content.mustAgree(outcome.closing()).contains(heir.id()))
                .forEach(heir -> post.tell(estate, heir, "proposed"));
    }

    public void answer(Person heir, UUID proposalId, boolean agrees) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredProposal stored = find(estate, proposalId);
        Proposal proposal = stored.snapshot(StoredRun.best(estate).orElseThrow().counted());
        NotAllowed.unless(proposal.mustAgree().contains(heir.id()));
        if (agrees && proposal.agreed().contains(heir.id())) {
            return;
        }
        if (!agrees) {
            end(heir, stored, Proposal.State.DECLINED, Kind.REVIEW_DECLINED);
            return;
        }
        requireOpen(stored);
        stored.agreed = Stream.concat(Arrays.stream(stored.agreed), Stream.of(heir.id()))
                .toArray(UUID[]::new);
        log(heir.estateId(), heir.actor(), Kind.REVIEW_AGREED, stored);
        if (Set.of(stored.agreed).containsAll(proposal.mustAgree())) {
            stored.state = Proposal.State.AGREED;
            log(heir.estateId(), Event.Actor.SYSTEM, Kind.REVIEW_ADJUSTED, stored);
            // Nobody has accepted the changed division yet. An objection stands unless the change was about its author.
            StoredAnswer.delete(
                    "runId = ?1 and (accepts = true or heirId in ?2)",
                    stored.runId,
                    proposal.content().affected());
            post.tellEveryone(estate, "adjusted", proposal.content().name());
        }
    }

    public void withdraw(Person by, UUID proposalId) {
        end(
                by,
                find(estates.lockForMediator(by, Phase.REVIEW), proposalId),
                Proposal.State.WITHDRAWN,
                Kind.REVIEW_WITHDRAWN);
    }

    private void end(Person by, StoredProposal proposal, Proposal.State state, Kind kind) {
        if (proposal.state != state) {
            requireOpen(proposal);
            proposal.state = state;
            log(by.estateId(), by.actor(), kind, proposal);
        }
    }

    private static List<Facts.Move> moves(Outcome outcome, Request request) {
        int lot = place(outcome, "lot", request.lot());
        UUID from = outcome.owners().get(lot);
        if (request.swapWith().isEmpty() == request.giveTo().isEmpty()) {
            throw FieldRefusal.at("swap", "propose_one_kind");
        }
        if (request.swapWith().isEmpty()) {
            UUID to = outcome.heirs().stream()
                    .map(Person::id)
                    .filter(id -> id.toString().equals(request.giveTo()))
                    .findFirst()
                    .orElseThrow(() -> FieldRefusal.at("to", "fault_choose"));
            if (to.equals(from)) {
                throw FieldRefusal.at("to", "propose_same_heir");
            }
            return List.of(new Facts.Move(lot, from, to));
        }
        int other = place(outcome, "swap", request.swapWith());
        UUID to = outcome.owners().get(other);
        if (Objects.equals(from, to)) {
            throw FieldRefusal.at("swap", "propose_same_owner");
        }
        return List.of(new Facts.Move(lot, from, to), new Facts.Move(other, to, from));
    }

    private static int place(Outcome outcome, String field, String lotId) {
        return IntStream.range(0, outcome.lots().size())
                .filter(lot -> outcome.lots().get(lot).id().toString().equals(lotId))
                .findFirst()
                .orElseThrow(() -> FieldRefusal.at(field, "fault_choose"));
    }

    private static String party(Outcome outcome, @Nullable UUID heir) {
        return heir == null ? Texts.get("propose_unwanted") : outcome.nameOf(heir);
    }

    private static StoredProposal find(Estate estate, UUID id) {
        UUID run = StoredRun.best(estate).orElseThrow().id;
        return StoredProposal.<StoredProposal>find("id = ?1 and runId = ?2", id, run)
                .firstResultOptional()
                .orElseThrow(Gone::new);
    }

    private static void requireOpen(StoredProposal proposal) {
        if (proposal.state != Proposal.State.OPEN) {
            throw new Refusal("propose_settled");
        }
    }

    private void log(UUID estateId, Event.Actor by, Kind kind, StoredProposal proposal) {
        trail.append(
                estateId,
                by,
                kind,
                new Facts.About(proposal.id, proposal.proposed().name()));
    }
}
