package org.evenhand.valuation.paper;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.belongings.ListedLot;
import org.jspecify.annotations.Nullable;

/**
 * One printing of the form. A thing keeps its number from the first round in which it was listed, so all of an estate's
 * forms agree.
 *
 * @param code printed on every page
 * @param onlyNew whether it asks only about what came or changed after an earlier form
 * @param lines what it asks about, by number
 * @param listed by number, every lot that is on the list now
 * @param followUp the code of the form that asks about what this one misses; empty if it misses nothing
 */
public record PaperForm(
        String code, boolean onlyNew, List<Line> lines, Map<Integer, ListedLot> listed, String followUp) {
    /** How much a thing means beside the first favourite: the places in {@link Closeness#STEPS} that the form has room for. */
    public static final List<Integer> COLUMNS = List.of(0, 1, 3, 5, 7, 9);

    public static final int GROUPS = 2;

    /** @param lot null if it has left the list since */
    public record Line(int number, String name, @Nullable ListedLot lot) {}

    public Map<UUID, Integer> numbers() {
        return listed.entrySet().stream()
                .collect(Collectors.toMap(each -> each.getValue().id(), Map.Entry::getKey));
    }
}
