package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.outcome.Outcome;
import org.evenhand.web.page.Words;

/** The totals that the viewer may see, as bars against each share; with the ranks when they may see all. */
record TotalsView(List<Bar> bars, List<Rank> ranks, boolean unequal) {
    /** {@code percent} and {@code sharePercent} are also the bar's length and the place of its mark. */
    record Bar(String heir, long points, String percent, String sharePercent) {}

    record Rank(long total, String percent, String share, long sumOfSmallest) {}

    static TotalsView of(Outcome outcome) {
        int budget = outcome.runStatus().budget();
        long whole = outcome.weightTakingPart();
        Map<UUID, Long> totals = outcome.totals();
        List<UUID> heirs = outcome.closing().takingPart().stream()
                .filter(totals::containsKey)
                .toList();
        List<Bar> bars = heirs.stream()
                .map(heir -> bar(outcome, heir, totals.getOrDefault(heir, 0L)))
                .toList();
        List<Rank> ranks = new ArrayList<>();
        if (heirs.size() == outcome.runStatus().ranks()) {
            Comparator<UUID> byTotalOverShare = (a, b) -> Long.compare(
                    totals.getOrDefault(a, 0L) * outcome.weight(b), totals.getOrDefault(b, 0L) * outcome.weight(a));
            long sum = 0;
            for (UUID heir : heirs.stream().sorted(byTotalOverShare).toList()) {
                long total = totals.getOrDefault(heir, 0L);
                sum += total;
                ranks.add(new Rank(
                        total, Words.percent(total, budget), Words.fraction(outcome.weight(heir), whole), sum));
            }
        }
        return new TotalsView(
                bars, ranks, heirs.stream().map(outcome::weight).distinct().count() > 1);
    }

    static Bar bar(Outcome outcome, UUID heir, long points) {
        long whole = outcome.weightTakingPart();
        return new Bar(
                outcome.nameOf(heir),
                points,
                Words.percent(points, outcome.runStatus().budget()),
                Words.percent(outcome.weight(heir), whole));
    }
}
