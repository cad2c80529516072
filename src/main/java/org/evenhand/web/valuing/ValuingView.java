package org.evenhand.web.valuing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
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
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.Figure;
import org.evenhand.valuation.DearThings;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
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
 * @param rest the ratings that can be given to all that is still without one, in the order in which they are offered
 * @param looked whether the heir has picked favourites, so that the numbers on this page no longer give the shares
 * @param awaitsSecondLook whether that is their next step
 * @param moneyInstead whether they have chosen that, so that their ratings do not count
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
        boolean limits,
        List<Choice> rest,
        boolean looked,
        boolean awaitsSecondLook,
        boolean moneyInstead) {

    /**
     * @param id the card's, as text, since the template writes it fifteen times
     * @param stored the draft's answer, from which {@code typed} differs only if it could not be read
     * @param cost what it would count as in the settlement
     * @param dear whether it is appraised far above most things, and so gets a large picture
     * @param favourite its place among the heir's favourites, from 1; 0 if it is none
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
            boolean dear,
            int favourite) {
        public String number() {
            String number = SentAnswers.numberIn(typed);
            return typed.equals(stored) ? Words.say("verbatim", new Figure(number)) : number;
        }

        /** The field for a number is folded away, unless it holds what no rating could show. */
        public boolean showsNumber() {
            return !error.isEmpty()
                    || (!typed.isEmpty()
                            && ratings.stream()
                                    .noneMatch(rating -> rating.value().equals(typed)));
        }
    }

    record Extras(
            Map<UUID, List<UUID>> album,
            Optional<PayLimit> payLimit,
            News news,
            List<Questions.Question> questions,
            Map<UUID, List<Stories.Story>> stories) {}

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

    public List<Choice> restRatings() {
        boolean open = rooms.stream()
                .flatMap(room -> room.things().stream())
                .anyMatch(entry -> entry.typed().isEmpty() && entry.favourite() == 0);
        return open ? rest : List.of();
    }

    /** All of a short list can be laid out at once, so it needs no ratings to choose by. */
    public boolean needsNoRatings() {
        return awaitsSecondLook && valued == 0 && total <= Tour.FEW_LOTS;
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
        RatingScale scale = draft.scale(estate);
        List<UUID> favourites = draft.look(estate, lots).order();
        Form form = visit.form();
        Selection.Slice slice = selection.slice(tour, draft);
        List<ListedLot> sent =
                lots.stream().filter(lot -> form.has("value-" + lot.id())).toList();
        List<ListedLot> shown = sent.isEmpty() ? slice.lots() : sent;
        BigDecimal sum = sum(lots, draft);
        long dearFrom = DearThings.standingOutFrom(lots);
        Map<UUID, String> conflicts = ConflictView.sentences(estate, draft, shown);
        List<Entry> entries = shown.stream()
                .map(lot -> {
                    String field = "value-" + lot.id();
                    String error = form.error(field);
                    Card card = Card.of(estate, lot, extras.album()).withStories(lot.items(), extras.stories());
                    return new Entry(
                            card.id().toString(),
                            payLimit.isPresent() ? card.withoutAppraisal() : card,
                            lot.copies(),
                            ratings(scale, lot, draft),
                            error.isEmpty() ? draft.typed(lot.id()) : form.get(field),
                            draft.typed(lot.id()),
                            Words.sentences(DraftQuestion.idsAbout(lot).stream()
                                    .map(question -> conflicts.getOrDefault(question, ""))),
                            favourites.isEmpty() ? share(lot, draft, sum) : "",
                            payLimit.isPresent() ? cost(estate, lot) : "",
                            lot.copies() == 1 ? null : howMany(lot, draft),
                            error,
                            isNews.test(lot) ? Words.say("news_room") : lot.room(),
                            lot.items().get(0).id(),
                            lot.items().stream()
                                    .flatMap(item -> asked.getOrDefault(item.id(), List.of()).stream())
                                    .map(ItemViews::inWords)
                                    .toList(),
                            lot.appraisal().orElse(0) >= dearFrom,
                            favourites.indexOf(lot.id()) + 1);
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
                DivisionRules.of(estate).hasLimits(),
                Stream.of(Rating.values())
                        .sorted(Comparator.comparing(rating -> !(scale.hasSpare() && rating == Rating.LOWEST)))
                        .map(rating -> Choice.of(rating.ordinal(), scale.nameOf(rating)))
                        .toList(),
                !favourites.isEmpty(),
                draft.awaitsSecondLook(estate, lots),
                draft.moneyInstead(estate).isPresent());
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

    /** The top rating is no lower than a number that the heir has typed. */
    private static List<Choice> ratings(RatingScale scale, ListedLot lot, Draft draft) {
        return Stream.of(Rating.values())
                .map(rating -> Choice.of(
                        rating == Rating.TREASURED && draft.value(lot).compareTo(scale.number(lot, rating)) > 0
                                ? draft.typed(lot.id())
                                : scale.answer(lot, rating),
                        scale.nameOf(rating)))
                .toList();
    }

    private static BigDecimal sum(List<ListedLot> lots, Draft draft) {
        return lots.stream().map(lot -> ofAllCopies(lot, draft)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String share(ListedLot lot, Draft draft, BigDecimal sum) {
        BigDecimal value = ofAllCopies(lot, draft);
        if (!draft.hasValue(lot)) {
            return Words.say("valuing_show_unvalued");
        }
        if (value.signum() == 0) {
            return Words.say(draft.spare().contains(lot.id()) ? "rating_spare" : "rating_0");
        }
        BigDecimal percent = value.movePointRight(2).divide(sum, 1, RoundingMode.HALF_UP);
        return percent.signum() == 0 ? Words.say("valuing_share_tiny") : Words.say("valuing_share", percent);
    }
}
