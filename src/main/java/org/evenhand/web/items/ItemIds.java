package org.evenhand.web.items;

import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.fairness.Problem;

/** Several items in one hidden field, in order. */
public final class ItemIds {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private ItemIds() {}

    public static String written(Stream<UUID> ids) {
        return ids.map(UUID::toString).collect(Collectors.joining(" "));
    }

    public static List<UUID> read(String field) {
        return ID.matcher(field)
                .results()
                .map(id -> UUID.fromString(id.group()))
                .distinct()
                .limit(Problem.MAX_ITEMS)
                .toList();
    }
}
