package org.evenhand.outcome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.estate.Person;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Envy;
import org.jspecify.annotations.Nullable;

/** An allocation through one heir's eyes: it uses their own points and nobody else's. */
public record Explanation(long total, long computedTotal, List<Bundle> others, List<Wish> wishes) {
    private static final int WISHES_SHOWN = 10;

    /** @param endsWithout the lot whose removal from this bundle would end the heir's envy */
    public record Bundle(
            String heir,
            long value,
            boolean envied,
            @Nullable String endsWithout) {}

    public record Wish(String lot, long points, boolean received, String goesTo) {}

    public static Explanation of(Outcome outcome, Person heir, List<Long> ownPoints) {
        List<UUID> heirs = outcome.heirs().stream().map(Person::id).toList();
        long[] points = ownPoints.stream().mapToLong(Long::longValue).toArray();
        int[] owners = outcome.owners().stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray();
        List<Bundle> others = new ArrayList<>();
        for (Person other : outcome.heirs()) {
            if (!other.id().equals(heir.id())) {
                Envy envy = Envy.of(
                        points,
                        owners,
                        heirs.indexOf(heir.id()),
                        heirs.indexOf(other.id()),
                        outcome.weight(heir.id()),
                        outcome.weight(other.id()));
                others.add(new Bundle(
                        other.name(),
                        envy.otherBundleValue(),
                        envy.envies(),
                        envy.endsWithoutItem() < 0
                                ? null
                                : outcome.lots().get(envy.endsWithoutItem()).name()));
            }
        }
        List<Wish> wishes = IntStream.range(0, points.length)
                .filter(lot -> points[lot] > 0)
                .mapToObj(lot -> new Wish(
                        outcome.lots().get(lot).name(),
                        points[lot],
                        heir.id().equals(outcome.owners().get(lot)),
                        outcome.nameOf(outcome.owners().get(lot))))
                .sorted(Comparator.comparingLong(Wish::points).reversed())
                .limit(WISHES_SHOWN)
                .toList();
        return new Explanation(
                total(outcome.owners(), heir, points), total(outcome.computed(), heir, points), others, wishes);
    }

    /** The points that the heir would gain, or below zero lose, if a proposal were agreed. */
    public static long change(Proposal proposal, Person heir, List<Long> ownPoints) {
        return proposal.content().moves().stream()
                .mapToLong(move -> ownPoints.get(move.lot())
                        * (heir.id().equals(move.to()) ? 1 : heir.id().equals(move.from()) ? -1 : 0))
                .sum();
    }

    private static long total(List<@Nullable UUID> owners, Person heir, long[] points) {
        return IntStream.range(0, points.length)
                .filter(lot -> heir.id().equals(owners.get(lot)))
                .mapToLong(lot -> points[lot])
                .sum();
    }

    @Override
    public String toString() {
        return "Explanation";
    }
}
