package org.evenhand.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;

/**
 * Tells things of the same name apart by their room, or else by their description, since names must differ. The new name
 * is stored as if it had been typed, so it is the same for every reader.
 */
final class Namesakes {
    private static final int LONGEST_ADDITION = 40;
    private static final int MOST_NAMED = 12;

    private Namesakes() {}

    static List<ListReading.Entry> toldApart(List<ListReading.Entry> entries, Notes notes) {
        Map<String, String> names = new HashMap<>();
        entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> Faults.nameKey(entry.line().name())))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .forEach(group -> names.putAll(newNames(group)));
        List<Message> renamed = entries.stream()
                .filter(entry -> names.containsKey(entry.key()))
                .map(ListReading.Entry::place)
                .toList();
        if (renamed.size() > MOST_NAMED) {
            notes.add("note_told_apart_many", renamed.size());
        } else if (!renamed.isEmpty()) {
            notes.add("note_told_apart", renamed.size(), Message.list(renamed));
        }
        return entries.stream()
                .map(entry ->
                        entry.named(names.getOrDefault(entry.key(), entry.line().name())))
                .toList();
    }

    /** By the first of the ways that tells most of them apart. */
    private static Map<String, String> newNames(List<ListReading.Entry> group) {
        Function<ListReading.Line, String> detail = line -> line.description()
                .lines()
                .findFirst()
                .filter(first -> first.length() <= LONGEST_ADDITION)
                .orElse("");
        Function<ListReading.Line, String> both = line -> Stream.of(line.room(), detail.apply(line))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        Function<ListReading.Line, String> best = ListReading.Line::room;
        for (Function<ListReading.Line, String> way : List.of(detail, both)) {
            best = kinds(group, way) > kinds(group, best) ? way : best;
        }
        Map<String, String> names = new HashMap<>();
        if (kinds(group, best) > 1) {
            for (ListReading.Entry entry : group) {
                String addition = best.apply(entry.line());
                if (!addition.isEmpty()) {
                    names.put(entry.key(), entry.line().name() + " (" + addition + ")");
                }
            }
        }
        return names;
    }

    private static long kinds(List<ListReading.Entry> group, Function<ListReading.Line, String> way) {
        return group.stream()
                .map(ListReading.Entry::line)
                .map(way)
                .map(Faults::nameKey)
                .distinct()
                .count();
    }
}
