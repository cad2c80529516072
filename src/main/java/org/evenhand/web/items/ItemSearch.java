package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.estate.belongings.Item;
import org.evenhand.text.Faults;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.SearchWords;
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

    static ItemSearch of(Visit visit, List<Item> listed) {
        String words = visit.query("search").strip();
        Map<String, Choice> rooms = new LinkedHashMap<>();
        listed.forEach(item -> rooms.putIfAbsent(roomOf(item), Choice.of(roomOf(item), Words.room(item.room()))));
        String room = rooms.containsKey(visit.query("in")) ? visit.query("in") : "";
        SearchWords wanted = SearchWords.of(words);
        List<Item> found = listed.stream()
                .filter(item -> room.isEmpty() || room.equals(roomOf(item)))
                .filter(item ->
                        wanted.match(String.join(" ", item.name(), item.description(), item.room(), item.set())))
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
}
