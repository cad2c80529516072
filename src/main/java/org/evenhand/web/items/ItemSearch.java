package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.evenhand.estate.belongings.Item;
import org.evenhand.text.Faults;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/**
 * The part of the list that the address asks for: the items that have every word, and are in the room.
 *
 * @param room the value of one of the {@code roomChoices}; empty for all rooms
 */
record ItemSearch(String words, String room, List<Choice> roomChoices, List<Item> found) {
    /** Tells "no room given" from "all rooms". */
    private static final String IN = "in-";

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    static ItemSearch of(Visit visit, List<Item> listed) {
        String words = visit.query("search").strip();
        Map<String, Choice> rooms = new LinkedHashMap<>();
        listed.forEach(item -> rooms.putIfAbsent(roomOf(item), Choice.of(roomOf(item), Words.room(item.room()))));
        String room = rooms.containsKey(visit.query("in")) ? visit.query("in") : "";
        List<String> wanted = SPACES.splitAsStream(plain(words)).distinct().toList();
        List<Item> found = listed.stream()
                .filter(item -> room.isEmpty() || room.equals(roomOf(item)))
                .filter(item -> words.isEmpty() || wanted.stream().allMatch(textOf(item)::contains))
                .toList();
        return new ItemSearch(words, room, Choice.orBlank("search_all_rooms", rooms.values().stream()), found);
    }

    public boolean narrowed() {
        return !words.isEmpty() || !room.isEmpty();
    }

    /** Carries the search to another page. */
    public String query() {
        return "search=" + URLEncoder.encode(words, UTF_8) + "&in=" + URLEncoder.encode(room, UTF_8);
    }

    private static String roomOf(Item item) {
        return IN + Faults.nameKey(item.room());
    }

    private static String textOf(Item item) {
        return plain(String.join(" ", item.name(), item.description(), item.room(), item.set()));
    }

    /** Phones differ in which apostrophe they type, and accents are often left out. */
    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(Faults.nameKey(text), Normalizer.Form.NFD))
                .replaceAll("")
                .replace('’', '\'');
    }
}
