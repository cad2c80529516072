package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Part;
import org.evenhand.web.page.Words;

/** The totals that the viewer may see, as bars against each share; with the ranks when they may see several. */
record TotalsView(List<Bar> bars, List<Rank> ranks, boolean unequal) {
    /** @param length and {@code mark} are percentages of the bar's width */
    record Bar(String heir, String percent, String sharePercent, long length, long mark) {}

    record Rank(String percent, String share, String sumOfSmallest) {}

    /** Totals have different wholes, so they are added up in millionths. */
    private static final long MILLION = 1_000_000;

    static TotalsView of(Outcome outcome) {
        Map<UUID, Part> totals = outcome.totals();
        List<Bar> bars = outcome.heirs().stream()
                .map(Person::id)
                .filter(totals::containsKey)
                .map(heir -> bar(outcome, heir, Objects.requireNonNull(totals.get(heir))))
                .toList();
        List<Rank> ranks = new ArrayList<>();
        long sum = 0;
        for (Map.Entry<UUID, Part> total : totals.entrySet()) {
            sum += total.getValue().total() * MILLION / total.getValue().whole();
            ranks.add(new Rank(
                    Words.percent(total.getValue()),
                    Words.fraction(outcome.weight(total.getKey()), outcome.weightTakingPart()),
                    Words.percent(sum, MILLION)));
        }
        return new TotalsView(
                bars,
                ranks.size() > 1 ? ranks : List.of(),
                totals.keySet().stream().map(outcome::weight).distinct().count() > 1);
    }

    static Bar bar(Outcome outcome, UUID heir, Part total) {
        Part share = new Part(outcome.weight(heir), outcome.weightTakingPart());
        return new Bar(
                outcome.receiverName(heir), Words.percent(total), Words.percent(share), width(total), width(share));
    }

    private static long width(Part part) {
        return Math.min(100, Math.round(100.0 * part.total() / part.whole()));
    }
}
