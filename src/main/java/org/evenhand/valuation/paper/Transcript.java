package org.evenhand.valuation.paper;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;

/**
 * A draft as the fields in which a paper form is typed. It is read in both directions, so that a second typing changes only
 * the fields that differ.
 */
public final class Transcript {
    public static final int TYPICAL_ROWS = Rating.WANTING.size() * Worths.TYPICAL_OF_EACH;
    public static final String PAY = "pay";

    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<DraftGroup> groups;

    public Transcript(Estate estate, PaperForm form, Draft draft) {
        RatingScale scale = draft.scale(estate);
        for (PaperForm.Line line : form.lines()) {
            ListedLot lot = line.lot();
            if (lot != null) {
                fields.put(
                        box(line.number()),
                        scale.ratingOf(lot, draft.typed(lot.id()))
                                .map(Transcript::digitOf)
                                .orElse(""));
                if (lot.copies() > 1) {
                    fields.put(
                            pieces(line.number()),
                            draft.typed(DraftQuestion.howMany(lot).id()));
                }
            }
        }
        List<ListedLot> lots = List.copyOf(form.listed().values());
        Map<UUID, Integer> numbers = form.numbers();
        SecondLook look = draft.look(estate, lots);
        putCompared("favourite", 1, SecondLook.MOST_FAVOURITES, look.favourites(), numbers);
        fields.put(column("favourite", 1), "");
        for (Rating rating : Rating.WANTING) {
            putCompared(
                    "typical",
                    Rating.WANTING.indexOf(rating) * Worths.TYPICAL_OF_EACH + 1,
                    Worths.TYPICAL_OF_EACH,
                    look.typical().stream()
                            .filter(each -> Optional.ofNullable(form.listed().get(numbers.get(each.lot())))
                                    .flatMap(lot -> scale.ratingOf(lot, draft.typed(lot.id())))
                                    .equals(Optional.of(rating)))
                            .toList(),
                    numbers);
        }
        groups = draft.groups().stream()
                .filter(group -> !group.members(lots).isEmpty())
                .toList();
        for (int row = 1; row <= groupRows(); row++) {
            Optional<DraftGroup> group = groupAt(row);
            fields.put(
                    number("group", row),
                    group.stream()
                            .flatMap(each -> each.members(lots).stream())
                            .map(lot -> String.valueOf(numbers.get(lot.id())))
                            .collect(Collectors.joining(", ")));
            fields.put(
                    column("group", row),
                    group.map(each -> String.valueOf(each.most())).orElse(""));
        }
        if (DivisionRules.of(estate).takesPayLimits(estate)) {
            fields.put(PAY, estate.amounts().typed(draft.mostToPay()));
        }
    }

    private void putCompared(
            String part, int firstRow, int rows, List<SecondLook.Compared> compared, Map<UUID, Integer> numbers) {
        for (int at = 0; at < rows; at++) {
            Optional<SecondLook.Compared> each = compared.stream().skip(at).findFirst();
            fields.put(
                    number(part, firstRow + at),
                    each.map(one -> String.valueOf(numbers.get(one.lot()))).orElse(""));
            fields.put(
                    column(part, firstRow + at),
                    each.map(SecondLook.Compared::percent)
                            .map(Transcript::nearestColumn)
                            .orElse(""));
        }
    }

    static String nearestColumn(double percent) {
        int step = Closeness.nearestStep(percent);
        return String.valueOf(1
                + PaperForm.COLUMNS.indexOf(Collections.min(
                        PaperForm.COLUMNS, Comparator.comparingInt(column -> Math.abs(column - step)))));
    }

    /** The small figure beside a rating's box. */
    public static String digitOf(Rating rating) {
        return String.valueOf(rating.ordinal() + 1);
    }

    public static String box(int number) {
        return "box-" + number;
    }

    public static String pieces(int number) {
        return "pieces-" + number;
    }

    /** @param part "favourite", "typical" or "group" */
    public static String number(String part, int row) {
        return part + "-" + row;
    }

    /** The second field of a row: the ticked column, or for a group how many of its things. */
    public static String column(String part, int row) {
        return part + "-" + row + "-how";
    }

    public int groupRows() {
        return Math.max(PaperForm.GROUPS, groups.size());
    }

    Optional<DraftGroup> groupAt(int row) {
        return groups.stream().skip(row - 1).findFirst();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    public String get(String field) {
        return fields.getOrDefault(field, "");
    }

    @Override
    public String toString() {
        return "Transcript";
    }
}
