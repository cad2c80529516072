package org.evenhand.web.picking;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.outcome.result.Picked;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.SearchWords;
import org.evenhand.web.page.Words;

/**
 * Shelves of things to tick, within a form. Without scripts, searching and "Tick all" send the form with the button
 * {@code find}, and the route answers with the same page.
 *
 * @param field the name that all its boxes share
 */
public record Picker(String field, List<Shelf> shelves, Form form, Set<String> ticked, SearchWords search) {
    private static final String FIND = "find";

    /** Fewer things than this are seen at a glance. */
    private static final int WORTH_SEARCHING = 7;

    /** @param heading may be empty */
    public record Shelf(String heading, List<Tile> tiles) {}

    /** As the form was sent. Empty shelves are left out. */
    public static Picker of(Form form, String field, List<Shelf> shelves) {
        List<Shelf> filled =
                shelves.stream().filter(shelf -> !shelf.tiles().isEmpty()).toList();
        SearchWords search = SearchWords.of(form.get("search"));
        Set<String> ticked = new HashSet<>(form.all(field));
        int whole = Form.number(form.get(FIND), -1);
        if (whole >= 0 && whole < filled.size()) {
            filled.get(whole).tiles().stream()
                    .filter(tile -> search.match(tile.searchText()))
                    .forEach(tile -> ticked.add(tile.key()));
        }
        return new Picker(field, filled, form, ticked, search);
    }

    public static Picker byRoom(Form form, String field, List<Tile> tiles) {
        return of(
                form,
                field,
                Words.byRoom(tiles, tile -> tile.card().room()).stream()
                        .map(room -> new Shelf(room.name(), room.things()))
                        .toList());
    }

    /** Whether the form was sent only to see the page again. */
    public static boolean isBrowsing(Form form) {
        return form.has(FIND);
    }

    public static List<Picked> picked(Form form, String field) {
        return form.all(field).stream()
                .map(key -> new Picked(key, form.get(countField(field, key)), field))
                .toList();
    }

    /** Hidden fields, each with its name as the label, that carry what was picked and these other fields to the next page. */
    public static List<Choice> carried(Form form, List<String> pickers, String... others) {
        Stream<String> counts =
                pickers.stream().flatMap(field -> form.all(field).stream().map(key -> countField(field, key)));
        return Stream.of(pickers.stream(), counts, Stream.of(others))
                .flatMap(fields -> fields)
                .flatMap(field -> form.all(field).stream().map(value -> Choice.of(value, field)))
                .toList();
    }

    /** Hidden fields, as {@link #carried} gives them, that pick so many pieces of one thing. */
    public static List<Choice> preset(String field, String key, int pieces) {
        return List.of(Choice.of(key, field), Choice.of(pieces, countField(field, key)));
    }

    private static String countField(String field, String key) {
        return field + "-pieces-" + key;
    }

    public String countField(Tile tile) {
        return countField(field, tile.key());
    }

    public String count(Tile tile) {
        return form.value(countField(tile), String.valueOf(tile.pieces()));
    }

    public boolean isTicked(Tile tile) {
        return ticked.contains(tile.key());
    }

    /** What is ticked stays in sight, so that nothing is sent unseen. */
    public boolean isHidden(Tile tile) {
        return !isTicked(tile) && !search.match(tile.searchText());
    }

    public boolean isLong() {
        return shelves.stream().mapToInt(shelf -> shelf.tiles().size()).sum() >= WORTH_SEARCHING;
    }
}
