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
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.second.StatedLimits;
import org.jspecify.annotations.Nullable;

/**
 * An heir's values on their own scale, and their limits.
 *
 * @param answers by the id of each {@link DraftQuestion} that has one
 * @param rivals by question: answers from other pages, between which and the stored one the heir has yet to choose
 * @param revision grows with every save
 * @param mostToPay in hundredths
 * @param fromAppraisals whether they started from the appraised values, which their ratings then follow
 */
public record Draft(
        Map<UUID, BigDecimal> answers,
        Map<UUID, List<String>> rivals,
        long revision,
        List<DraftGroup> groups,
        @Nullable Long mostToPay,
        boolean fromAppraisals) {

    /** A group as it counts: without the lots that have a limit of their own, or are in an earlier group. */
    public record Grouping(DraftGroup group, List<ListedLot> counted, List<ListedLot> apart) {}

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
        return value == null ? "" : value.toPlainString();
    }

    public boolean hasValue(ListedLot lot) {
        return answers.containsKey(lot.id());
    }

    /** A lot with no value counts as "not for me". */
    public BigDecimal value(ListedLot lot) {
        return answers.getOrDefault(lot.id(), BigDecimal.ZERO);
    }

    public long valued(List<ListedLot> lots) {
        return lots.stream().filter(this::hasValue).count();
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
        return new Wishes(
                rule.valuesToSeal(lots, this::value), rule.hasLimits() ? limits(lots, payLimit) : StatedLimits.NONE);
    }

    private StatedLimits limits(List<ListedLot> lots, Optional<PayLimit> payLimit) {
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
                : new StatedLimits(stated, mostToPay, payLimit.get().mostAppraised(mostToPay));
    }

    @Override
    public String toString() {
        return "Draft";
    }
}
