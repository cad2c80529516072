package org.evenhand.valuation.worth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an heir said after rating: which things matter most, and how much those and a few typical others mean beside the
 * first. Immutable.
 *
 * @param favourites in their order
 * @param typical each stands for all the other things of its rating
 */
public record SecondLook(List<Compared> favourites, List<Compared> typical) {
    public static final int MOST_FAVOURITES = 12;
    public static final SecondLook NONE = new SecondLook(List.of(), List.of());

    /** @param percent of the first favourite; null while the heir has only put it in order */
    public record Compared(UUID lot, @Nullable Double percent) {
        @Override
        public String toString() {
            return "Compared";
        }
    }

    public List<UUID> order() {
        return favourites.stream().map(Compared::lot).toList();
    }

    /** Without the other lots. If the first favourite is among those, the rest are measured against the new first. */
    public SecondLook keeping(Predicate<UUID> kept) {
        List<Compared> left =
                favourites.stream().filter(each -> kept.test(each.lot())).toList();
        if (left.isEmpty()) {
            return NONE;
        }
        double first = Objects.requireNonNullElse(left.get(0).percent(), Closeness.FIRST);
        UnaryOperator<Compared> rescaled = each -> each.percent() == null
                ? each
                : new Compared(
                        each.lot(),
                        Closeness.exact(each.percent() * Closeness.FIRST / first)
                                .doubleValue());
        return new SecondLook(
                left.stream().map(rescaled).toList(),
                typical.stream()
                        .filter(each -> kept.test(each.lot()))
                        .map(rescaled)
                        .toList());
    }

    /** What was said stays, as far down as the order does. With another first favourite, nothing that was said holds. */
    public SecondLook inOrder(List<UUID> order) {
        SecondLook left = keeping(order::contains);
        List<Compared> ordered = new ArrayList<>();
        boolean asBefore = true;
        for (int place = 0; place < order.size(); place++) {
            asBefore &=
                    place < left.favourites.size() && left.order().get(place).equals(order.get(place));
            ordered.add(asBefore ? left.favourites.get(place) : new Compared(order.get(place), null));
        }
        boolean sameFirst = !left.favourites.isEmpty() && left.order().get(0).equals(order.get(0));
        return new SecondLook(
                ordered, sameFirst ? keeping(lot -> order.contains(lot) == order().contains(lot)).typical : List.of());
    }

    /** What was said of the moved thing, or of a first favourite that it passes, no longer fits, and is guessed anew. */
    public SecondLook movedUp(UUID lot, int places) {
        int from = order().indexOf(lot);
        if (from < 1) {
            return this;
        }
        List<Compared> moved = new ArrayList<>(favourites);
        moved.remove(from);
        moved.set(0, new Compared(moved.get(0).lot(), null));
        moved.add(Math.max(0, from - places), new Compared(lot, null));
        return new SecondLook(moved, typical);
    }

    /** A favourite that is said to mean more than one before it moves up past that one. */
    public SecondLook withFavouritesAt(Map<UUID, Optional<Double>> percents) {
        List<Compared> said = new ArrayList<>();
        for (Compared each : favourites) {
            Double percent = percents.getOrDefault(each.lot(), Optional.ofNullable(each.percent()))
                    .orElse(null);
            int place = IntStream.range(1, said.size())
                    .filter(at -> {
                        Double above = said.get(at).percent();
                        return percent != null && above != null && above < percent;
                    })
                    .findFirst()
                    .orElse(said.size());
            said.add(place, new Compared(each.lot(), said.isEmpty() ? null : percent));
        }
        return new SecondLook(said, typical);
    }

    /** An empty percent takes back what was said of that lot. */
    public SecondLook withTypicalAt(Map<UUID, Optional<Double>> percents) {
        Map<UUID, Compared> said = new LinkedHashMap<>();
        typical.forEach(each -> said.put(each.lot(), each));
        percents.forEach((lot, percent) -> said.compute(
                lot,
                (same, before) ->
                        percent.map(number -> new Compared(lot, number)).orElse(null)));
        said.keySet().removeAll(Set.copyOf(order()));
        return new SecondLook(favourites, List.copyOf(said.values()));
    }

    @Override
    public String toString() {
        return "SecondLook";
    }
}
