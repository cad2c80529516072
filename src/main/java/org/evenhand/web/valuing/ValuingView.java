package org.evenhand.web.valuing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Draft;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * The valuing page.
 *
 * @param elsewhere the sum of the values that are not on this page, from which the script works out shares
 * @param writer identifies this page to the draft
 * @param storageKey under which the script keeps what it could not yet send
 */
record ValuingView(
        List<Room<Entry>> rooms,
        Selection selection,
        Selection.Slice slice,
        List<Choice> ratings,
        List<Choice> roomChoices,
        List<Choice> showChoices,
        long valued,
        int total,
        String elsewhere,
        boolean appraised,
        String writer,
        long revision,
        String storageKey) {
    private static final int FEW_LOTS = 20;

    record Entry(Card card, String typed, String share, String error) {}

    public boolean filters() {
        return total > FEW_LOTS || selection.narrowed();
    }

    static ValuingView of(
            Visit visit, List<ListedLot> lots, Draft draft, Selection selection, Map<UUID, List<UUID>> album) {
        Form form = visit.form();
        Selection.Slice slice = selection.slice(lots, draft);
        List<ListedLot> sent =
                lots.stream().filter(lot -> form.has("value-" + lot.id())).toList();
        List<ListedLot> shown = sent.isEmpty() ? slice.lots() : sent;
        BigDecimal sum = sum(lots, draft);
        List<Entry> entries = shown.stream()
                .map(lot -> {
                    String field = "value-" + lot.id();
                    String error = form.error(field);
                    return new Entry(
                            Card.of(visit.estate(), lot, album),
                            error.isEmpty() ? draft.typed(lot.id()) : form.get(field),
                            share(draft.values().get(lot.id()), sum),
                            error);
                })
                .toList();
        return new ValuingView(
                Words.byRoom(entries, entry -> entry.card().room()),
                selection,
                slice,
                ratings(visit.estate().ratings()),
                Choice.orBlank(
                        "valuing_all_rooms",
                        Words.byRoom(lots, ListedLot::room).stream().map(room -> Choice.of(room.name(), room.name()))),
                Selection.showChoices(),
                draft.valued(lots),
                lots.size(),
                sum.subtract(sum(shown, draft)).toPlainString(),
                lots.stream()
                        .anyMatch(lot ->
                                lot.appraisal().isPresent() && !draft.values().containsKey(lot.id())),
                UUID.randomUUID().toString(),
                draft.revision(),
                visit.viewer().seatStamp());
    }

    private static List<Choice> ratings(List<Long> numbers) {
        return IntStream.range(0, numbers.size())
                .mapToObj(step -> Choice.of(numbers.get(step), Texts.get("rating_" + step)))
                .toList();
    }

    private static BigDecimal sum(List<ListedLot> lots, Draft draft) {
        return lots.stream()
                .map(lot -> draft.values().getOrDefault(lot.id(), BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String share(@Nullable BigDecimal value, BigDecimal sum) {
        if (value == null) {
            return Texts.get("valuing_show_unvalued");
        }
        if (value.signum() == 0) {
            return Texts.get("rating_0");
        }
        BigDecimal percent = value.movePointRight(2).divide(sum, 1, RoundingMode.HALF_UP);
        return percent.signum() == 0
                ? Texts.get("valuing_share_tiny")
                : Texts.get("valuing_share", percent.stripTrailingZeros().toPlainString());
    }
}
