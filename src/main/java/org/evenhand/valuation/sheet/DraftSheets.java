package org.evenhand.valuation.sheet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.sheets.LimitColumns;
import org.evenhand.sheets.ValuationSheet;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.Worths;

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

    /**
     * What an heir's sheet is to hold.
     *
     * @param answers empty under a rule that has no second look. Their sheets hold numbers only.
     * @param pieces by row
     * @param limits empty under a rule that has none. Their groups have no labels yet.
     */
    public record Content(
            List<ValuationSheet.Row> rows,
            Optional<ValuationSheet.Answers> answers,
            List<Integer> pieces,
            Optional<LimitColumns.Stated> limits) {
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
                DivisionRules.of(estate).asksWhatMattersMost()
                        ? Optional.of(answers(draft, lots, estate))
                        : Optional.empty(),
                lots.stream().map(lot -> lot.copies() * lot.groupSize()).toList(),
                DivisionRules.of(estate).hasLimits() ? Optional.of(stated(draft, lots, estate)) : Optional.empty());
    }

    /** Where the heir has typed numbers, the ratings are given as numbers too, so that they can be compared. */
    private static ValuationSheet.Answers answers(Draft draft, List<ListedLot> lots, Estate estate) {
        RatingScale scale = draft.scale(estate);
        boolean byName = !draft.fromAppraisals()
                && lots.stream()
                        .filter(draft::hasValue)
                        .allMatch(lot ->
                                scale.ratingOf(lot, draft.typed(lot.id())).isPresent());
        Map<Integer, Integer> ratings = new HashMap<>();
        for (int place = 0; place < lots.size(); place++) {
            Optional<Rating> rating =
                    scale.ratingOf(lots.get(place), draft.typed(lots.get(place).id()));
            if (rating.isPresent() && (byName || rating.get() == Rating.LOWEST)) {
                ratings.put(place, rating.get().ordinal());
            }
        }
        Worths worths = draft.worths(estate, lots);
        Map<Integer, BigDecimal> percents = new HashMap<>();
        worths.favourites().forEach(each -> percents.put(lots.indexOf(each.lot()), Closeness.exact(each.percent())));
        Set<Integer> typical = new HashSet<>();
        worths.groups().stream()
                .flatMap(group -> worths.typicalOf(group).stream())
                .filter(each -> !each.guessed())
                .forEach(each -> {
                    typical.add(lots.indexOf(each.lot()));
                    percents.put(lots.indexOf(each.lot()), Closeness.exact(each.percent()));
                });
        return new ValuationSheet.Answers(Map.of(), ratings, percents, typical);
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
    public boolean adopt(Estate estate, Person heir, FilledSheet sheet) {
        List<ListedLot> lots = sheet.lots();
        drafts.replace(heir, sheet.typed(drafts.locked(heir).scale(estate)));
        sheet.look().ifPresent(look -> drafts.setLook(heir, look));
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
