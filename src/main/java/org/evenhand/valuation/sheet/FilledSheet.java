package org.evenhand.valuation.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.sheets.LimitColumns;
import org.evenhand.sheets.ValuationSheet;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;

/**
 * What was read from an heir's sheet, by the place of each lot.
 */
public record FilledSheet(List<ListedLot> lots, ValuationSheet.Answers answers, LimitColumns.Stated limits) {
    /**
     * @param formerNames by name, the item that once had it
     * @throws Refusal also if nothing at all was read, which would otherwise pass for a success
     */
    public static FilledSheet read(byte[] file, Estate estate, List<ListedLot> lots, Map<String, UUID> formerNames) {
        Workbook workbook = Workbook.read(file);
        List<String> names = lots.stream().map(ListedLot::name).toList();
        List<UUID> ids = lots.stream().map(ListedLot::id).toList();
        Map<String, Integer> former = new HashMap<>();
        formerNames.forEach((name, item) -> former.put(name, ids.indexOf(item)));
        former.values().removeIf(place -> place < 0);
        FilledSheet sheet = new FilledSheet(
                lots,
                ValuationSheet.readAnswers(
                        workbook, names, former, DivisionRules.of(estate).asksWhatMattersMost()),
                LimitColumns.read(workbook, names, former, estate.amounts().currency()));
        if (sheet.answered() == 0
                && sheet.limits.howMany().isEmpty()
                && sheet.limits.groups().isEmpty()
                && sheet.limits.mostToPay() == null) {
            throw new Refusal("valuation_sheet_nothing");
        }
        return sheet;
    }

    /** How many lots have a number, a rating or a comparison. */
    public long answered() {
        return Stream.of(answers.numbers(), answers.ratings(), answers.percents())
                .flatMap(byLot -> byLot.keySet().stream())
                .distinct()
                .count();
    }

    /** By question, as a draft holds them. */
    public Map<UUID, String> typed(RatingScale scale) {
        Map<UUID, String> typed = new HashMap<>();
        answers.numbers().forEach((lot, number) -> typed.put(lots.get(lot).id(), RatingScale.plain(number)));
        answers.ratings()
                .forEach(
                        (lot, rating) -> typed.put(lots.get(lot).id(), scale.answer(lots.get(lot), Rating.at(rating))));
        limits.howMany()
                .forEach((lot, pieces) ->
                        typed.put(DraftQuestion.howMany(lots.get(lot)).id(), pieces.toString()));
        return typed;
    }

    /**
     * The twelve highest that are not marked as typical are the favourites, and between equals the higher rating comes first.
     * Empty if the sheet compares nothing.
     */
    public Optional<SecondLook> look() {
        List<Map.Entry<Integer, BigDecimal>> compared = answers.percents().entrySet().stream()
                .sorted(Map.Entry.<Integer, BigDecimal>comparingByValue()
                        .thenComparing(each -> !answers.typical().contains(each.getKey()))
                        .thenComparing(each -> answers.ratings().getOrDefault(each.getKey(), 0))
                        .reversed())
                .toList();
        List<SecondLook.Compared> favourites = new ArrayList<>();
        List<SecondLook.Compared> typical = new ArrayList<>();
        for (Map.Entry<Integer, BigDecimal> each : compared) {
            boolean favourite = favourites.isEmpty()
                    || (favourites.size() < SecondLook.MOST_FAVOURITES
                            && !answers.typical().contains(each.getKey()));
            (favourite ? favourites : typical)
                    .add(new SecondLook.Compared(
                            lots.get(each.getKey()).id(),
                            Closeness.exact(each.getValue().doubleValue()).doubleValue()));
        }
        return favourites.isEmpty() ? Optional.empty() : Optional.of(new SecondLook(favourites, typical));
    }

    @Override
    public String toString() {
        return "FilledSheet";
    }
}
