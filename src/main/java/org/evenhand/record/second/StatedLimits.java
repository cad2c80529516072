package org.evenhand.record.second;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Limit;
import org.jspecify.annotations.Nullable;

/**
 * One heir's limits, as they are sealed. Amounts are hundredths.
 *
 * @param mostToPay what the heir said; under the second rule it binds nothing
 * @param mostAppraised the limit that the second rule made of it
 */
public record StatedLimits(
        List<Group> groups,
        @Nullable Long mostToPay,
        @Nullable Long mostAppraised) {
    public static final StatedLimits NONE = new StatedLimits(List.of(), null, null);

    /**
     * At most so many portions of these lots.
     *
     * @param lots their places, ascending
     */
    public record Group(List<Integer> lots, int most) {}

    boolean areValid(int lotCount) {
        List<Integer> grouped =
                groups.stream().flatMap(group -> group.lots().stream()).toList();
        return groups.stream()
                        .allMatch(group -> group.most() >= 0 && !group.lots().isEmpty())
                && grouped.stream().allMatch(lot -> lot >= 0 && lot < lotCount)
                && grouped.stream().distinct().count() == grouped.size()
                && Stream.of(mostToPay, mostAppraised).allMatch(amount -> amount == null || amount >= 0);
    }

    /**
     * @param portions by portion, its lot's place
     * @param appraisals by portion
     */
    public List<Limit> forProblem(int heir, int[] portions, long[] appraisals) {
        List<Limit> limits = new ArrayList<>();
        for (Group group : groups) {
            Set<Integer> lots = Set.copyOf(group.lots());
            int[] members = IntStream.range(0, portions.length)
                    .filter(at -> lots.contains(portions[at]))
                    .toArray();
            limits.add(Limit.onCount(heir, members, group.most()));
        }
        if (mostAppraised != null) {
            limits.add(Limit.onMoney(heir, appraisals, mostAppraised));
        }
        return limits;
    }

    @Override
    public String toString() {
        return "StatedLimits";
    }
}
