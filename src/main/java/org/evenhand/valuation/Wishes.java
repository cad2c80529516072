package org.evenhand.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.record.second.StatedLimits;

/**
 * What an heir seals.
 *
 * @param values by lot, each for one copy; under the first rule, points out of its budget
 */
public record Wishes(List<Long> values, StatedLimits limits) {
    public boolean wantsSomething() {
        return values.stream().anyMatch(value -> value > 0);
    }

    public long[] byPortion(List<ListedLot> lots) {
        return Arrays.stream(ListedLot.places(lots)).mapToLong(values::get).toArray();
    }

    /** On portions, as those of heir 0. */
    public List<Limit> limitsOn(List<ListedLot> lots) {
        long[] appraisals = ListedLot.portions(lots).stream()
                .mapToLong(lot -> lot.appraisal().orElse(0))
                .toArray();
        return limits.forProblem(0, ListedLot.places(lots), appraisals);
    }

    /** The heir on their own, with the portions as its items. */
    public Problem alone(List<ListedLot> lots) {
        return Problem.relative(new long[][] {byPortion(lots)}, new long[] {1}, limitsOn(lots), Set.of());
    }

    @Override
    public String toString() {
        return "Wishes";
    }
}
