package org.evenhand.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.text.Faults;
import org.evenhand.text.Texts;

/** Tells things of the same name apart by their room, or else by their description, since names must differ. */
final class Namesakes {
    private static final int LONGEST_ADDITION = 40;

    private Namesakes() {}

    static List<ItemList.Entry> toldApart(List<ItemList.Entry> entries, Notes notes) {
        Map<String, String> names = new HashMap<>();
        entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> Faults.nameKey(entry.line().name())))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .forEach(group -> names.putAll(newNames(group)));
        List<String> renamed = entries.stream()
                .filter(entry -> names.containsKey(entry.key()))
                .map(ItemList.Entry::place)
                .toList();
        if (!renamed.isEmpty()) {
            notes.add("note_told_apart", renamed.size(), String.join(", ", renamed));
        }
        return entries.stream()
                .map(entry ->
                        entry.named(names.getOrDefault(entry.key(), entry.line().name())))
                .toList();
    }

    /** By the first of the ways that tells most of them apart. */
    private static Map<String, String> newNames(List<ItemList.Entry> group) {
        Function<Inventory.Line, String> detail = line -> line.description()
                .lines()
                .findFirst()
                .filter(first -> first.length() <= LONGEST_ADDITION)
                .orElse("");
        Function<Inventory.Line, String> both = line -> Stream.of(line.room(), detail.apply(line))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        Function<Inventory.Line, String> best = Inventory.Line::room;
        for (Function<Inventory.Line, String> way : List.of(detail, both)) {
            best = kinds(group, way) > kinds(group, best) ? way : best;
        }
        Map<String, String> names = new HashMap<>();
        if (kinds(group, best) > 1) {
            for (ItemList.Entry entry : group) {
                String addition = best.apply(entry.line());
                if (!addition.isEmpty()) {
                    names.put(
                            entry.key(),
                            Texts.get("import_told_apart", entry.line().name(), addition));
                }
            }
        }
        return names;
    }

    private static long kinds(List<ItemList.Entry> group, Function<Inventory.Line, String> way) {
        return group.stream()
                .map(ItemList.Entry::line)
                .map(way)
                .map(Faults::nameKey)
                .distinct()
                .count();
    }
}
