package org.evenhand.web.valuing;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Problem;
import org.evenhand.text.Faults;
import org.evenhand.valuation.Draft;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;

/**
 * Which lots the valuing page shows.
 *
 * @param from a place in the whole list and not a page number, since "not yet valued" shrinks as the heir goes on
 */
record Selection(String search, String room, String show, int from) {
    static final int PAGE_SIZE = 100;

    private static final String UNVALUED = "unvalued";
    private static final String ALL_AT_ONCE = "all";

    /** {@code previous} and {@code next} are places to start from, or -1. */
    record Slice(List<ListedLot> lots, int matching, int previous, int next) {}

    /** Words are looked for in the whole house, since whoever types "piano" does not think of the room they are in. */
    static Selection of(UnaryOperator<String> field, String from) {
        String search = field.apply("search");
        return new Selection(
                search,
                search.isBlank() ? field.apply("room") : "",
                field.apply("show"),
                Math.max(0, Form.number(from, 0)));
    }

    /** Choosing a room ends the search, unless the heir also changed its words. */
    static Selection sentWith(Form form, String from) {
        boolean roomChosen = !form.get("room").isEmpty() && form.isUntouched("search");
        return of(field -> roomChosen && field.equals("search") ? "" : form.get(field), from);
    }

    public boolean onlyUnvalued() {
        return show.equals(UNVALUED);
    }

    static List<Choice> showChoices() {
        return Choice.orBlank(
                "valuing_show_every",
                Stream.of(
                        Choice.of(UNVALUED, Words.say("valuing_show_unvalued")),
                        Choice.of(ALL_AT_ONCE, Words.say("valuing_show_all"))));
    }

    public boolean narrowed() {
        return !(search + room + show).isEmpty();
    }

    String query() {
        return "search=" + encode(search) + "&room=" + encode(room) + "&show=" + encode(show) + "&from=" + from;
    }

    static Selection ofRoom(String room) {
        return new Selection("", room, "", 0);
    }

    Slice slice(Tour tour, Draft draft) {
        List<ListedLot> ordered = tour.stops().stream()
                .filter(stop -> room.isEmpty() || Faults.nameKey(stop.name()).equals(Faults.nameKey(room)))
                .flatMap(stop -> stop.lots().stream())
                .toList();
        List<Integer> matching = IntStream.range(0, ordered.size())
                .filter(at -> matches(ordered.get(at), draft))
                .boxed()
                .toList();
        int size = show.equals(ALL_AT_ONCE) ? Problem.MAX_ITEMS : PAGE_SIZE;
        int skipped = (int) matching.stream().filter(at -> at < from).count();
        int start = skipped == matching.size() ? 0 : skipped;
        int end = Math.min(matching.size(), start + size);
        return new Slice(
                matching.subList(start, end).stream().map(ordered::get).toList(),
                matching.size(),
                start == 0 ? -1 : matching.get(Math.max(0, start - size)),
                end == matching.size() ? -1 : matching.get(end));
    }

    private boolean matches(ListedLot lot, Draft draft) {
        return !(show.equals(UNVALUED) && draft.isAnswered(lot))
                && (search.isBlank()
                        || lot.items().stream()
                                .anyMatch(item -> plain(String.join(
                                                " ", item.name(), item.description(), item.set(), item.room()))
                                        .contains(plain(search))));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
