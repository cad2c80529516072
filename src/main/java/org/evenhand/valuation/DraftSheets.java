package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.sheets.LimitColumns;
import org.evenhand.sheets.ValuationSheet;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Refusal;

/** An heir's draft as a spreadsheet, out and in. What a sheet leaves empty stays as it is. */
@ApplicationScoped
@Transactional
public class DraftSheets {
    private final Items items;
    private final Drafts drafts;
    private final DraftLimits limits;

    DraftSheets(Items items, Drafts drafts, DraftLimits limits) {
        this.items = items;
        this.drafts = drafts;
        this.limits = limits;
    }

    /** What was read from a sheet, by the place of each lot. */
    public record Filled(List<ListedLot> lots, Map<Integer, BigDecimal> values, LimitColumns.Stated limits) {
        /**
         * @param formerNames by name, the item that once had it
         * @throws Refusal also if nothing at all was read, which would otherwise pass for a success
         */
        public static Filled read(byte[] file, List<ListedLot> lots, Map<String, UUID> formerNames, Amounts amounts) {
            Workbook workbook = Workbook.read(file);
            List<String> names = lots.stream().map(ListedLot::name).toList();
            List<UUID> ids = lots.stream().map(ListedLot::id).toList();
            Map<String, Integer> former = new HashMap<>();
            formerNames.forEach((name, item) -> former.put(name, ids.indexOf(item)));
            former.values().removeIf(place -> place < 0);
            Map<Integer, BigDecimal> values = ValuationSheet.read(workbook, names, former);
            LimitColumns.Stated limits = LimitColumns.read(workbook, names, former, amounts.currency());
            if (values.isEmpty()
                    && limits.howMany().isEmpty()
                    && limits.groups().isEmpty()
                    && limits.mostToPay() == null) {
                throw new Refusal("valuation_sheet_nothing");
            }
            return new Filled(lots, values, limits);
        }

        @Override
        public String toString() {
            return "Filled";
        }
    }

    /**
     * What an heir's sheet is to hold.
     *
     * @param pieces by row
     * @param limits empty under a rule that has none. Their groups have no labels yet.
     */
    public record Content(List<ValuationSheet.Row> rows, List<Integer> pieces, Optional<LimitColumns.Stated> limits) {
        @Override
        public String toString() {
            return "Content";
        }
    }

    public Content of(Estate estate, Person heir) {
        Draft draft = drafts.of(heir);
        List<ListedLot> lots = items.lots(estate.id());
        return new Content(
                lots.stream()
                        .map(lot -> new ValuationSheet.Row(
                                lot.name(), lot.room(), draft.answers().get(lot.id())))
                        .toList(),
                lots.stream().map(lot -> lot.copies() * lot.groupSize()).toList(),
                DivisionRules.of(estate).hasLimits() ? Optional.of(stated(draft, lots, estate)) : Optional.empty());
    }

    private static LimitColumns.Stated stated(Draft draft, List<ListedLot> lots, Estate estate) {
        Map<Integer, Integer> howMany = new HashMap<>();
        Map<UUID, Integer> places = new HashMap<>();
        for (ListedLot lot : lots) {
            int place = places.size();
            places.put(lot.id(), place);
            draft.mostCopies(lot).ifPresent(copies -> howMany.put(place, copies * lot.groupSize()));
        }
        List<LimitColumns.Group> groups = new ArrayList<>();
        for (DraftGroup group : draft.groups()) {
            List<Integer> members = group.members(lots).stream()
                    .map(ListedLot::id)
                    .map(places::remove)
                    .filter(Objects::nonNull)
                    .toList();
            groups.add(new LimitColumns.Group("", members, group.most()));
        }
        Long mostToPay = draft.mostToPay();
        return new LimitColumns.Stated(
                howMany,
                groups,
                mostToPay == null || !DivisionRules.of(estate).takesPayLimits(estate)
                        ? null
                        : new BigDecimal(estate.amounts().typed(mostToPay)));
    }

    /** Returns false if the sheet has a limit on paying that was left out, because this estate has no use for one. */
    public boolean adopt(Estate estate, Person heir, Filled sheet) {
        List<ListedLot> lots = sheet.lots();
        Map<UUID, BigDecimal> answers = new HashMap<>();
        sheet.values().forEach((lot, value) -> answers.put(lots.get(lot).id(), value));
        sheet.limits()
                .howMany()
                .forEach((lot, pieces) ->
                        answers.put(DraftQuestion.howMany(lots.get(lot)).id(), BigDecimal.valueOf(pieces)));
        drafts.replace(heir, answers);
        sheet.limits()
                .groups()
                .forEach(group -> limits.putGroup(
                        heir, group.items().stream().map(lots::get).toList(), group.most(), lots));
        BigDecimal mostToPay = sheet.limits().mostToPay();
        if (mostToPay != null && DivisionRules.of(estate).takesPayLimits(estate)) {
            limits.setMostToPay(heir, estate.amounts().of(mostToPay));
        }
        return mostToPay == null || DivisionRules.of(estate).takesPayLimits(estate);
    }
}
