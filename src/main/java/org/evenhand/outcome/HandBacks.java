package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.Post;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Facts;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.text.FieldRefusal;

/** An heir who did not seal chose none of their things, and can put any of them among the leftovers at once. */
@ApplicationScoped
@Transactional
public class HandBacks {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Trail trail;
    private final Post post;
    private final Answers answers;
    private final OpenProposals openProposals;

    HandBacks(
            Estates estates, Outcomes outcomes, Trail trail, Post post, Answers answers, OpenProposals openProposals) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.trail = trail;
        this.post = post;
        this.answers = answers;
        this.openProposals = openProposals;
    }

    /** @param picks each is named by the id of its lot */
    public void handBack(Person heir, String runId, String seenOwners, List<Picked> picks) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        Outcome before = outcomes.underReview(estate, heir, runId);
        Estates.requireSeen(seenOwners, before.ownersStamp(), "stale_division");
        List<Facts.Move> moves = moves(estate, before, heir, picks);
        Set<Integer> portions = moves.stream().map(Facts.Move::lot).collect(Collectors.toSet());
        // Nobody can hold these things in place by making an offer for them.
        before.proposals().stream()
                .filter(Proposal::open)
                .filter(open -> open.restsOnAnyOf(portions))
                .forEach(open -> openProposals.lapse(estate, before, open));
        UUID id = UUID.randomUUID();
        StoredProposal stored =
                StoredProposal.add(before, id, heir, new ReviewFact.Proposed(id, moves, false, List.of(heir.id()), ""));
        stored.state = Proposal.State.HANDED_BACK;
        trail.append(estate.id(), heir.actor(), new ReviewFact.HandedBack(stored.runId, moves));
        answers.afterChange(estate, stored.runId, Set.of(heir.id()));
        post.tellEveryone(estate, "handed_back", heir.signature());
        openProposals.askAgainWherePaymentsChange(
                estate, before, outcomes.seenBy(estate, heir).orElseThrow());
    }

    private static List<Facts.Move> moves(Estate estate, Outcome outcome, Person heir, List<Picked> picks) {
        if (picks.isEmpty()) {
            throw FieldRefusal.at("lot", "picker_none");
        }
        Map<ListedLot, List<Integer>> possible = HandingBack.possibleFor(estate, outcome, heir);
        List<Facts.Move> moves = new ArrayList<>();
        for (Picked pick : picks) {
            Map.Entry<ListedLot, List<Integer>> held = possible.entrySet().stream()
                    .filter(each -> each.getKey().id().toString().equals(pick.key()))
                    .findFirst()
                    .orElseThrow(() -> FieldRefusal.at("lot", "picker_stale"));
            pick.among(held.getKey(), held.getValue())
                    .forEach(portion -> moves.add(new Facts.Move(portion, heir.id(), null)));
        }
        return moves;
    }
}
