package org.evenhand.valuation.worth;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.belongings.ListedLot;

/**
 * What each lot is worth to an heir, from their ratings or numbers and their second look. A favourite is worth what they
 * said of it. Any other thing is worth what the typical things of its rating are, and never more than the last favourite.
 * Without a second look, their numbers count as they are. docs/method.md says the same in words.
 */
public final class Worths {
    /** A favourite that was only put in order is taken to mean this part of the one before it. */
    public static final double NEXT_FAVOURITE = 0.8;

    public static final int TYPICAL_OF_EACH = 2;

    /** With no typical thing at all, the best of the others is taken to mean this part of the last favourite. */
    private static final double BEST_OF_THE_REST = 0.7;

    private final Function<ListedLot, BigDecimal> numbers;
    private final List<Weighed> favourites = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<UUID, Double> said = new HashMap<>();
    private final Map<UUID, Double> percents = new HashMap<>();

    /** By the key of each group, the most that one of its things can be worth. */
    private final Map<String, Double> ceilings = new HashMap<>();

    /** @param guessed whether the heir has yet to say how much it means */
    public record Weighed(ListedLot lot, double percent, boolean guessed) {
        @Override
        public String toString() {
            return "Weighed";
        }
    }

    /**
     * The wanted things of one rating that are no favourites.
     *
     * @param rating empty for those to which the heir gave a number of their own
     */
    public record Group(Optional<Rating> rating, List<ListedLot> lots) {
        /** Names it in a form. */
        public String key() {
            return rating.map(Rating::name).orElse("NUMBERS");
        }
    }

    /**
     * @param numbers zero for a lot that is not wanted
     * @param look of these lots only
     */
    public Worths(List<ListedLot> lots, Function<ListedLot, BigDecimal> numbers, RatingScale scale, SecondLook look) {
        this.numbers = numbers;
        Set<UUID> picked = Set.copyOf(look.order());
        Map<Optional<Rating>, List<ListedLot>> byRating = lots.stream()
                .filter(lot -> !picked.contains(lot.id()) && numbers.apply(lot).signum() > 0)
                .collect(Collectors.groupingBy(lot -> Rating.WANTING.stream()
                        .filter(rating -> scale.number(lot, rating).compareTo(numbers.apply(lot)) == 0)
                        .findFirst()));
        Stream.concat(Rating.WANTING.stream().map(Optional::of), Stream.of(Optional.<Rating>empty()))
                .filter(byRating::containsKey)
                .forEach(rating -> groups.add(new Group(rating, byRating.getOrDefault(rating, List.of()))));
        if (!picked.isEmpty()) {
            weighFavourites(look, lots.stream().collect(Collectors.toMap(ListedLot::id, lot -> lot)));
            look.typical().forEach(each -> said.put(each.lot(), Objects.requireNonNull(each.percent())));
            weighTheRest(scale.followsAppraisals());
        }
    }

    private void weighFavourites(SecondLook look, Map<UUID, ListedLot> lots) {
        double expected = Closeness.FIRST;
        double before = Closeness.FIRST;
        for (SecondLook.Compared each : look.favourites()) {
            Double stated = favourites.isEmpty() ? Double.valueOf(Closeness.FIRST) : each.percent();
            double nextSaid = look.favourites().stream()
                    .skip(favourites.size())
                    .map(SecondLook.Compared::percent)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(0.0);
            expected = stated == null ? expected * NEXT_FAVOURITE : stated;
            double percent = stated == null ? Math.min(before, Math.max(nextSaid, onAStep(expected))) : stated;
            favourites.add(new Weighed(Objects.requireNonNull(lots.get(each.lot())), percent, stated == null));
            percents.put(each.lot(), percent);
            before = percent;
        }
    }

    private void weighTheRest(boolean followsAppraisals) {
        double last = lastFavourite();
        double lowestSoFar = last;
        for (Group group : groups) {
            double perNumber = perNumber(group);
            // A lower rating is worth no more than a higher one, unless each thing's rating follows its own appraisal.
            double most = group.rating().isPresent() && !followsAppraisals ? lowestSoFar : last;
            ceilings.put(group.key(), most);
            // A guess is shown to the heir in the words of a step, so it must count as that step.
            boolean inWords = group.rating().isPresent()
                    && !followsAppraisals
                    && group.lots().stream().noneMatch(lot -> said.containsKey(lot.id()));
            for (ListedLot lot : group.lots()) {
                double usual = Math.min(most, inWords ? onAStep(perNumber * number(lot)) : perNumber * number(lot));
                percents.put(lot.id(), Math.min(last, said.getOrDefault(lot.id(), usual)));
                lowestSoFar = Math.min(lowestSoFar, usual);
            }
        }
    }

    /** What one unit of the heir's numbers is worth: by the group's typical things, or else by the nearest group's. */
    private double perNumber(Group group) {
        return groups.stream()
                .sorted(Comparator.comparingInt(other -> Math.abs(groups.indexOf(other) - groups.indexOf(group))))
                .map(other -> other.lots().stream()
                        .filter(lot -> said.containsKey(lot.id()))
                        .toList())
                .filter(typical -> !typical.isEmpty())
                .findFirst()
                .map(typical -> typical.stream()
                                .mapToDouble(lot -> said.getOrDefault(lot.id(), 0.0))
                                .sum()
                        / typical.stream().mapToDouble(this::number).sum())
                .orElseGet(() -> BEST_OF_THE_REST
                        * lastFavourite()
                        / Stream.concat(
                                        Stream.of(favourites
                                                .get(favourites.size() - 1)
                                                .lot()),
                                        groups.stream().flatMap(other -> other.lots().stream()))
                                .mapToDouble(this::number)
                                .max()
                                .orElseThrow());
    }

    /** What is below the lowest step stays as it is. */
    private static double onAStep(double percent) {
        return percent < Closeness.STEPS.get(Closeness.STEPS.size() - 1)
                ? percent
                : Closeness.STEPS.get(Closeness.nearestStep(percent));
    }

    private double number(ListedLot lot) {
        return numbers.apply(lot).doubleValue();
    }

    /** Of one copy. Only the proportions between an heir's worths mean anything. */
    public BigDecimal of(ListedLot lot) {
        if (favourites.isEmpty()) {
            return numbers.apply(lot);
        }
        Double percent = percents.get(lot.id());
        return percent == null ? BigDecimal.ZERO : Closeness.exact(percent);
    }

    public List<Weighed> favourites() {
        return List.copyOf(favourites);
    }

    /** False once all its things are worth as much as a higher rating, or as the last favourite. */
    public boolean couldMeanMore(Group group) {
        return group.lots().stream()
                .anyMatch(lot -> Closeness.exact(weighed(lot).percent())
                                .compareTo(Closeness.exact(ceilings.getOrDefault(group.key(), 0.0)))
                        < 0);
    }

    /** In percent of the first. */
    public double lastFavourite() {
        return favourites.get(favourites.size() - 1).percent();
    }

    /** From the highest rating down, and then the heir's own numbers. None is empty. */
    public List<Group> groups() {
        return List.copyOf(groups);
    }

    /**
     * Those that the heir has compared, and as many more as make two. These come from the middle of the group by the heir's
     * numbers and by appraisal, so that neither its best nor its worst thing stands for it.
     */
    public List<Weighed> typicalOf(Group group) {
        List<ListedLot> ordered = group.lots().stream()
                .sorted(Comparator.comparing(numbers)
                        .thenComparingLong(lot -> lot.appraisal().orElse(0)))
                .toList();
        List<ListedLot> compared =
                ordered.stream().filter(lot -> said.containsKey(lot.id())).toList();
        Stream<ListedLot> middling = Stream.of(ordered.get(ordered.size() * 2 / 3), ordered.get(ordered.size() / 3));
        return Stream.concat(compared.stream(), middling)
                .distinct()
                .limit(Math.max(TYPICAL_OF_EACH, compared.size()))
                .sorted(Comparator.<ListedLot>comparingInt(ordered::indexOf).reversed())
                .map(this::weighed)
                .toList();
    }

    /** @param lot of one of the groups */
    public Weighed weighed(ListedLot lot) {
        return new Weighed(lot, percents.getOrDefault(lot.id(), 0.0), !said.containsKey(lot.id()));
    }
}
