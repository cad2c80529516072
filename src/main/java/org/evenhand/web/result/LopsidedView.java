package org.evenhand.web.result;

import java.util.List;
import java.util.Optional;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;

/**
 * Tells everyone in review that the appraised values are far from the shares, while no settlement evens them out.
 *
 * @param own what a settlement would mean for the viewer, if an heir
 */
record LopsidedView(List<SettlementView.Line> lines, String own, boolean mayAsk) {
    static Optional<LopsidedView> of(Estate estate, Outcome outcome, Person viewer) {
        if (outcome.settlement() || outcome.ending() != null || !SettlementSheet.isLopsided(estate, outcome)) {
            return Optional.empty();
        }
        boolean asked = outcome.proposals().stream().anyMatch(proposal -> proposal.open() && proposal.settlement());
        return Optional.of(new LopsidedView(
                SettlementView.lines(estate, SettlementSheet.ofThingsAlone(estate, outcome)),
                viewer.role().inherits()
                        ? SettlementView.balance(
                                "lopsided_own",
                                estate,
                                SettlementSheet.balanceOf(viewer, estate, outcome.withSettlement()))
                        : "",
                outcome.runStatus().shared()
                        && !asked
                        && viewer.role().hasASay()
                        && DivisionRules.of(estate).letsHeirsPropose()));
    }
}
