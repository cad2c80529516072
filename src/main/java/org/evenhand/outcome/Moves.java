package org.evenhand.outcome;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.evenhand.record.Facts;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/** Says moves of portions in words. */
public final class Moves {
    private record Route(
            UUID lot, @Nullable UUID from, @Nullable UUID to) {}

    private Moves() {}

    /**
     * Copies of one lot that go the same way are one clause.
     *
     * @param lotOf the id of a portion's lot
     * @param nameOf a portion's lot, for so many copies
     */
    public static String inWords(
            List<Facts.Move> moves,
            IntFunction<UUID> lotOf,
            BiFunction<Integer, Integer, String> nameOf,
            Function<UUID, String> heirName) {
        if (moves.isEmpty()) {
            return Texts.get("propose_settlement");
        }
        Function<@Nullable UUID, String> party =
                heir -> heir == null ? Texts.get("propose_unwanted") : heirName.apply(heir);
        return moves.stream()
                .collect(Collectors.groupingBy(
                        move -> new Route(lotOf.apply(move.lot()), move.from(), move.to()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> Texts.get(
                        "propose_move",
                        nameOf.apply(alike.get(0).lot(), alike.size()),
                        party.apply(alike.get(0).from()),
                        party.apply(alike.get(0).to())))
                .collect(Collectors.joining("; "));
    }
}
