package org.evenhand.valuation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.record.second.StatedLimits;
import org.jspecify.annotations.Nullable;

/**
 * What an heir seals.
 *
 * @param values by lot, each for one copy; under the first rule, points out of its budget
 * @param spare the places of the lots that they would take if nobody else wants them, ascending
 */
public record Wishes(List<Long> values, List<Integer> spare, StatedLimits limits) {
    public static Wishes nothingOf(int lots) {
        return new Wishes(Collections.nCopies(lots, 0L), List.of(), StatedLimits.NONE);
    }

    /** Whether any division could give them something. */
    public boolean takesSomething() {
        return wantsSomething() || !spare.isEmpty();
    }

    /** By lot, whether any division could give it to them. */
    public IntPredicate takes() {
        Set<Integer> offered = Set.copyOf(spare);
        return lot -> values.get(lot) > 0 || offered.contains(lot);
    }

    /** @param cap on the appraised value that they receive; null to leave their limits as they are */
    public Wishes cappedAt(@Nullable Long cap) {
        return cap == null
                ? this
                : new Wishes(values, spare, new StatedLimits(limits.groups(), limits.mostToPay(), cap));
    }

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
