package org.evenhand.web.valuing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Questions;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.RatingScale;
import org.evenhand.web.items.Card;
import org.evenhand.web.items.ItemViews;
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
 * @param freeOfCharge the appraised value that the heir can receive without paying; empty without a settlement
 * @param limits whether the rule of this round has them
 *
 */
record ValuingView(
        List<Room<Entry>> rooms,
        Tour tour,
        Selection selection,
        Selection.Slice slice,
        List<Choice> roomChoices,
        List<Choice> showChoices,
        long valued,
        int total,
        String elsewhere,
        boolean appraised,
        String writer,
        long revision,
        String freeOfCharge,
        boolean limits) {
    private static final int DEAR_TIMES_THE_MEDIAN = 10;

    /**
     * @param id the card's, as text, since the template writes it fifteen times
     * @param stored the draft's answer, from which {@code typed} differs only if it could not be read
     * @param cost what it would count as in the settlement
     * @param dear whether it is appraised far above most things, and so gets a large picture
     */
    record Entry(
            String id,
            Card card,
            int copies,
            List<Choice> ratings,
            String typed,
            String stored,
            String conflict,
            String share,
            String cost,
            @Nullable HowMany howMany,
            String error,
            String heading,
            UUID firstItem,
            List<String> questions,
            boolean dear) {

        /** The field for a number is folded away, unless it holds what no rating could show. */
        public boolean showsNumber() {
            return !error.isEmpty()
                    || (!typed.isEmpty()
                            && ratings.stream()
                                    .noneMatch(rating -> rating.value().equals(typed)));
        }
    }

    record Extras(
            Map<UUID, List<UUID>> album, Optional<PayLimit> payLimit, News news, List<Questions.Question> questions) {}

    record HowMany(UUID id, List<Choice> choices, String chosen) {}

    /** The room that is shown, counted from 1; 0 if the page is not one room's. */
    public int roomNumber() {
        return tour.roomByRoom() ? tour.placeOf(selection.room()) + 1 : 0;
    }

    public String title() {
        return roomNumber() == 0
                ? Words.say("valuing_title")
                : tour.stops().get(roomNumber() - 1).name();
    }

    /** Empty after the last. */
    public String nextRoom() {
        return roomNumber() == 0 || roomNumber() == tour.stops().size()
                ? ""
                : tour.stops().get(roomNumber()).name();
    }

    /** The ratings by their steps, for all that is still without one. */
    public List<Choice> restRatings() {
        boolean open = rooms.stream()
                .flatMap(room -> room.things().stream())
                .anyMatch(entry -> entry.typed().isEmpty());
        return IntStream.range(0, open ? RatingScale.COUNT : 0)
                .mapToObj(step -> Choice.of(step, Words.say("rating_" + step)))
                .toList();
    }

    public boolean filters() {
        return total > Tour.FEW_LOTS || selection.narrowed();
    }

    static ValuingView of(
            Visit visit, List<ListedLot> lots, Draft draft, Tour tour, Selection selection, Extras extras) {
        Optional<PayLimit> payLimit = extras.payLimit();
        Predicate<ListedLot> isNews = extras.news().concerns();
        Map<UUID, List<Questions.Question>> asked =
                extras.questions().stream().collect(Collectors.groupingBy(Questions.Question::item));
        Estate estate = visit.estate();
        RatingScale scale = RatingScale.of(estate, draft);
        Form form = visit.form();
        Selection.Slice slice = selection.slice(tour, draft);
        List<ListedLot> sent =
                lots.stream().filter(lot -> form.has("value-" + lot.id())).toList();
        List<ListedLot> shown = sent.isEmpty() ? slice.lots() : sent;
        BigDecimal sum = sum(lots, draft);
        long dearFrom = dearFrom(lots);
        Map<UUID, String> conflicts = ConflictView.sentences(estate, draft, shown);
        List<Entry> entries = shown.stream()
                .map(lot -> {
                    String field = "value-" + lot.id();
                    String error = form.error(field);
                    Card card = Card.of(estate, lot, extras.album());
                    return new Entry(
                            card.id().toString(),
                            payLimit.isPresent() ? card.withoutAppraisal() : card,
                            lot.copies(),
                            ratings(scale.numbers(lot, draft)),
                            error.isEmpty() ? draft.typed(lot.id()) : form.get(field),
                            draft.typed(lot.id()),
                            Words.sentences(DraftQuestion.idsAbout(lot).stream()
                                    .map(question -> conflicts.getOrDefault(question, ""))),
                            share(draft.hasValue(lot) ? ofAllCopies(lot, draft) : null, sum),
                            payLimit.isPresent() ? cost(estate, lot) : "",
                            lot.copies() == 1 ? null : howMany(lot, draft),
                            error,
                            isNews.test(lot) ? Words.say("news_room") : lot.room(),
                            lot.items().get(0).id(),
                            lot.items().stream()
                                    .flatMap(item -> asked.getOrDefault(item.id(), List.of()).stream())
                                    .map(ItemViews::inWords)
                                    .toList(),
                            lot.appraisal().orElse(0) >= dearFrom);
                })
                .toList();
        return new ValuingView(
                Words.byRoom(entries, Entry::heading),
                tour,
                selection,
                slice,
                Choice.orBlank(
                        "valuing_all_rooms", tour.stops().stream().map(room -> Choice.of(room.name(), room.name()))),
                Selection.showChoices(),
                draft.valued(lots),
                lots.size(),
                sum.subtract(sum(shown, draft)).toPlainString(),
                lots.stream().anyMatch(lot -> lot.appraisal().isPresent() && !draft.hasValue(lot)),
                UUID.randomUUID().toString(),
                draft.revision(),
                payLimit.map(limit -> Words.say(estate.money(limit.freeOfCharge())))
                        .orElse(""),
                DivisionRules.of(estate).hasLimits());
    }

    private static long dearFrom(List<ListedLot> lots) {
        long[] appraisals = lots.stream()
                .flatMapToLong(lot -> lot.appraisal().stream())
                .filter(amount -> amount > 0)
                .sorted()
                .toArray();
        return appraisals.length == 0
                ? Long.MAX_VALUE
                : DEAR_TIMES_THE_MEDIAN * appraisals[(appraisals.length - 1) / 2];
    }

    private static String cost(Estate estate, ListedLot lot) {
        OptionalLong appraisal = lot.appraisal();
        if (appraisal.isEmpty()) {
            return Words.say("valuing_cost_none");
        }
        if (lot.copies() == 1) {
            return Words.say("valuing_cost", estate.money(appraisal.getAsLong()));
        }
        long whole = lot.wholeAppraisal().orElseThrow();
        return whole % (lot.copies() * estate.amounts().smallestCoin()) == 0
                ? Words.say("valuing_cost_each", estate.money(appraisal.getAsLong()), lot.groupSize())
                : Words.say("valuing_cost_part", estate.money(whole));
    }

    private static HowMany howMany(ListedLot lot, Draft draft) {
        OptionalInt most = draft.mostCopies(lot);
        Stream<Choice> numbers = IntStream.range(Math.min(1, most.orElse(1)), lot.copies())
                .map(copies -> copies * lot.groupSize())
                .mapToObj(pieces -> Choice.of(pieces, Words.say("valuing_at_most", pieces)));
        return new HowMany(
                DraftQuestion.howMany(lot).id(),
                Choice.orBlank("valuing_any_number", numbers),
                most.isPresent() ? String.valueOf(most.getAsInt() * lot.groupSize()) : "");
    }

    private static BigDecimal ofAllCopies(ListedLot lot, Draft draft) {
        return draft.value(lot).multiply(BigDecimal.valueOf(lot.copies()));
    }

    private static List<Choice> ratings(List<BigDecimal> numbers) {
        return IntStream.range(0, numbers.size())
                .mapToObj(step -> Choice.of(numbers.get(step).toPlainString(), Words.say("rating_" + step)))
                .toList();
    }

    private static BigDecimal sum(List<ListedLot> lots, Draft draft) {
        return lots.stream().map(lot -> ofAllCopies(lot, draft)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String share(@Nullable BigDecimal value, BigDecimal sum) {
        if (value == null) {
            return Words.say("valuing_show_unvalued");
        }
        if (value.signum() == 0) {
            return Words.say("rating_0");
        }
        BigDecimal percent = value.movePointRight(2).divide(sum, 1, RoundingMode.HALF_UP);
        return percent.signum() == 0
                ? Words.say("valuing_share_tiny")
                : Words.say("valuing_share", percent.stripTrailingZeros().toPlainString());
    }
}
