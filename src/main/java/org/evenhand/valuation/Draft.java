package org.evenhand.valuation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;
import org.jspecify.annotations.Nullable;

/**
 * An heir's values on their own scale, and their limits.
 *
 * @param answers by the id of each {@link DraftQuestion} that has one. "If nobody else wants it" is zero here.
 * @param spare the lots that have that rating
 * @param rivals by question: answers from other pages, between which and the stored one the heir has yet to choose
 * @param revision grows with every save
 * @param mostToPay in hundredths
 * @param fromAppraisals whether they started from the appraised values, which their ratings then follow
 * @param moneyInstead null unless they chose that
 */
public record Draft(
        Map<UUID, BigDecimal> answers,
        Set<UUID> spare,
        Map<UUID, List<String>> rivals,
        long revision,
        List<DraftGroup> groups,
        @Nullable Long mostToPay,
        boolean fromAppraisals,
        SecondLook look,
        @Nullable MoneyInstead moneyInstead) {

    /** A group as it counts: without the lots that have a limit of their own, or are in an earlier group. */
    public record Grouping(DraftGroup group, List<ListedLot> counted, List<ListedLot> apart) {}

    static Map<UUID, BigDecimal> numbersOf(Map<UUID, String> typed) {
        return typed.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        answer -> answer.getValue().equals(RatingScale.SPARE)
                                ? BigDecimal.ZERO
                                : new BigDecimal(answer.getValue())));
    }

    static Set<UUID> spareOf(Map<UUID, String> typed) {
        return typed.keySet().stream()
                .filter(lot -> RatingScale.SPARE.equals(typed.get(lot)))
                .collect(Collectors.toSet());
    }

    /** @param typed by question, as {@link #typed} gives it */
    public static Draft withoutLimits(Map<UUID, String> typed, SecondLook look) {
        return new Draft(numbersOf(typed), spareOf(typed), Map.of(), 0, List.of(), null, false, look, null);
    }

    /** In the order of the list. */
    public List<Conflict> conflicts(List<ListedLot> lots) {
        return rivals.isEmpty()
                ? List.of()
                : lots.stream()
                        .flatMap(lot -> DraftQuestion.about(lot).stream())
                        .filter(question -> rivals.containsKey(question.id()))
                        .map(question -> new Conflict(
                                question,
                                Stream.concat(
                                                Stream.of(typed(question.id())),
                                                rivals.getOrDefault(question.id(), List.of()).stream())
                                        .toList()))
                        .toList();
    }

    /** Empty if the question has no answer yet. */
    public String typed(UUID question) {
        BigDecimal value = answers.get(question);
        return value == null ? "" : spare.contains(question) ? RatingScale.SPARE : RatingScale.plain(value);
    }

    public RatingScale scale(Estate estate) {
        return new RatingScale(
                estate.amounts(),
                estate.ratingUnit(),
                fromAppraisals,
                DivisionRules.of(estate).asksWhatMattersMost());
    }

    /** As far as it is about these lots, and the round asks for one. */
    public SecondLook look(Estate estate, List<ListedLot> lots) {
        if (look.favourites().isEmpty() || !DivisionRules.of(estate).asksWhatMattersMost()) {
            return SecondLook.NONE;
        }
        return look.keeping(lots.stream().map(ListedLot::id).collect(Collectors.toSet())::contains);
    }

    public Worths worths(Estate estate, List<ListedLot> lots) {
        return new Worths(lots, this::value, scale(estate), look(estate, lots));
    }

    /** Empty also where the estate's rules give no money for things. */
    public Optional<MoneyInstead> moneyInstead(Estate estate) {
        return Optional.ofNullable(moneyInstead)
                .filter(chosen -> DivisionRules.of(estate).offersMoneyInstead(estate));
    }

    /** Whether most of what they want has a number of their own, which says as much as a second look would. */
    public boolean isInNumbers(RatingScale scale, List<ListedLot> lots) {
        Map<Boolean, Long> rated = lots.stream()
                .filter(lot -> value(lot).signum() > 0)
                .collect(Collectors.partitioningBy(
                        lot -> scale.ratingOf(lot, typed(lot.id())).isPresent(), Collectors.counting()));
        return rated.getOrDefault(false, 0L) > rated.getOrDefault(true, 0L);
    }

    /** Whether a second look is the heir's next step. With one wanted thing there is nothing to compare. */
    public boolean awaitsSecondLook(Estate estate, List<ListedLot> lots) {
        return DivisionRules.of(estate).asksWhatMattersMost()
                && moneyInstead(estate).isEmpty()
                && look(estate, lots).favourites().isEmpty()
                && !isInNumbers(scale(estate), lots)
                && lots.stream()
                                .filter(lot -> !hasValue(lot) || value(lot).signum() > 0)
                                .limit(2)
                                .count()
                        > 1;
    }

    public boolean hasValue(ListedLot lot) {
        return answers.containsKey(lot.id());
    }

    /** Whether it has a value, or is a favourite without one. */
    public boolean isAnswered(ListedLot lot) {
        return hasValue(lot) || look.order().contains(lot.id());
    }

    /** A lot with no value counts as "not for me". */
    public BigDecimal value(ListedLot lot) {
        return answers.getOrDefault(lot.id(), BigDecimal.ZERO);
    }

    public long valued(List<ListedLot> lots) {
        return lots.stream().filter(this::isAnswered).count();
    }

    /** How many copies the heir would take, if that is not all. */
    public OptionalInt mostCopies(ListedLot lot) {
        BigDecimal pieces = lot.copies() == 1
                ? null
                : answers.get(DraftQuestion.howMany(lot).id());
        long copies = pieces == null ? lot.copies() : pieces.longValue() / lot.groupSize();
        return copies >= lot.copies() ? OptionalInt.empty() : OptionalInt.of((int) copies);
    }

    public List<Grouping> groupings(List<ListedLot> lots) {
        Set<UUID> limited = lots.stream()
                .filter(lot -> mostCopies(lot).isPresent())
                .map(ListedLot::id)
                .collect(Collectors.toCollection(HashSet::new));
        List<Grouping> groupings = new ArrayList<>();
        for (DraftGroup group : groups) {
            Grouping grouping = new Grouping(group, new ArrayList<>(), new ArrayList<>());
            group.members(lots)
                    .forEach(lot -> (limited.add(lot.id()) ? grouping.counted() : grouping.apart()).add(lot));
            groupings.add(grouping);
        }
        return groupings;
    }

    /**
     * What sealing this draft would seal.
     *
     * @param payLimit empty without a settlement
     */
    public Wishes wishes(Estate estate, List<ListedLot> lots, Optional<PayLimit> payLimit) {
        DivisionRule rule = DivisionRules.of(estate);
        Optional<MoneyInstead> money = moneyInstead(estate);
        List<Long> values = rule.valuesToSeal(
                lots,
                money.isPresent()
                        ? lot -> lot.id().equals(money.get().keepsake()) ? BigDecimal.ONE : BigDecimal.ZERO
                        : worths(estate, lots)::of);
        List<Integer> offered = money.isPresent() || !rule.asksWhatMattersMost()
                ? List.of()
                : IntStream.range(0, lots.size())
                        .filter(lot -> values.get(lot) == 0
                                && spare.contains(lots.get(lot).id()))
                        .boxed()
                        .toList();
        return new Wishes(values, offered, rule.hasLimits() ? limits(rule, lots, payLimit) : StatedLimits.NONE);
    }

    private StatedLimits limits(DivisionRule rule, List<ListedLot> lots, Optional<PayLimit> payLimit) {
        Map<UUID, Integer> places = new HashMap<>();
        List<StatedLimits.Group> stated = new ArrayList<>();
        for (ListedLot lot : lots) {
            int place = places.size();
            places.put(lot.id(), place);
            mostCopies(lot).ifPresent(most -> stated.add(new StatedLimits.Group(List.of(place), most)));
        }
        groupings(lots).stream()
                .filter(grouping -> !grouping.counted().isEmpty())
                .forEach(grouping -> stated.add(new StatedLimits.Group(
                        grouping.counted().stream()
                                .map(ListedLot::id)
                                .map(places::get)
                                .toList(),
                        grouping.group().most())));
        return mostToPay == null || payLimit.isEmpty()
                ? new StatedLimits(stated, null, null)
                : new StatedLimits(
                        stated,
                        mostToPay,
                        rule.keepsPayLimits()
                                ? null
                                : Long.valueOf(payLimit.get().mostAppraised(mostToPay)));
    }

    @Override
    public String toString() {
        return "Draft";
    }
}
