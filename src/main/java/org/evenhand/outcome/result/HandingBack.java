package org.evenhand.outcome.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Facts;
import org.evenhand.record.third.rule.ThirdRound;

/** What an heir who did not seal can hand back, and what that does to the others' payments. */
public final class HandingBack {
    private HandingBack() {}

    /** By lot, the portions that were drawn for this heir and are still theirs. Empty for one who sealed. */
    public static Map<ListedLot, List<Integer>> possibleFor(Estate estate, Outcome outcome, Person heir) {
        Map<ListedLot, List<Integer>> drawn = new LinkedHashMap<>();
        if (outcome.ending() == null
                && DivisionRules.of(estate).hasFullReview()
                && !ThirdRound.sealersIn(outcome.closing()).contains(heir.id())) {
            for (Outcome.Placing placing : outcome.placings()) {
                List<Integer> portions = placing.portionsOf(heir.id()).stream()
                        .filter(portion -> heir.id().equals(outcome.computed().get(portion)))
                        .toList();
                if (!portions.isEmpty()) {
                    drawn.put(placing.lot(), portions);
                }
            }
        }
        return drawn;
    }

    /**
     * The heirs who sealed, pay more because things were handed back, and have not accepted that. Each was promised that
     * their limit on paying holds unless they agree. All are treated alike, so that nobody learns who set one.
     */
    public static List<Person> payingMoreUnasked(Estate estate, Outcome outcome) {
        List<UUID> sealers = ThirdRound.sealersIn(outcome.closing());
        return withoutIt(estate, outcome)
                .map(before -> {
                    SettlementSheet now = SettlementSheet.of(estate, outcome);
                    return outcome.heirs().stream()
                            .filter(heir -> sealers.contains(heir.id()))
                            .filter(heir -> now.paidBy(heir.id()) > Math.max(0, before.paidBy(heir.id())))
                            .filter(heir -> outcome.standingAnswerOf(heir)
                                    .filter(Outcome.Answer::accepts)
                                    .isEmpty())
                            .toList();
                })
                .orElse(List.of());
    }

    /** The payments if nothing had been handed back. Empty if nothing was, or there is no settlement. */
    public static Optional<SettlementSheet> withoutIt(Estate estate, Outcome outcome) {
        List<Facts.Move> undone = outcome.proposals().stream()
                .filter(proposal -> proposal.state() == Proposal.State.HANDED_BACK)
                .flatMap(proposal -> proposal.moves().stream())
                .map(move -> new Facts.Move(move.lot(), outcome.owners().get(move.lot()), move.from()))
                .filter(undoing -> undoing.from() == null || outcome.isRecipient(undoing.from()))
                .distinct()
                .toList();
        return undone.isEmpty() || !outcome.settlement()
                ? Optional.empty()
                : Optional.of(SettlementSheet.of(estate, outcome.after(undone)));
    }
}
