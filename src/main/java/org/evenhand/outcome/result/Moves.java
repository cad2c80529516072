package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.evenhand.record.Facts;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Carries out moves of portions, and says them in words. */
public final class Moves {
    private record Route(
            UUID lot, @Nullable UUID from, @Nullable UUID to) {}

    private Moves() {}

    static List<@Nullable UUID> applied(List<Facts.Move> moves, List<@Nullable UUID> before) {
        List<@Nullable UUID> owners = new ArrayList<>(before);
        moves.forEach(move -> owners.set(move.lot(), move.to()));
        return Collections.unmodifiableList(owners);
    }

    /**
     * Copies of one lot that go the same way are one clause.
     *
     * @param lotOf the id of a portion's lot
     * @param nameOf a portion's lot, for so many copies
     */
    public static Message inWords(
            List<Facts.Move> moves,
            IntFunction<UUID> lotOf,
            BiFunction<Integer, Integer, Message> nameOf,
            Function<UUID, String> heirName) {
        if (moves.isEmpty()) {
            return Message.of("propose_settlement");
        }
        Map<Route, List<Facts.Move>> byRoute = moves.stream()
                .collect(Collectors.groupingBy(
                        move -> new Route(lotOf.apply(move.lot()), move.from(), move.to()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Message.clauses(byRoute.values().stream()
                .map(alike -> clause(nameOf.apply(alike.get(0).lot(), alike.size()), alike.get(0), heirName))
                .toList());
    }

    private static Message clause(Message things, Facts.Move move, Function<UUID, String> heirName) {
        UUID from = move.from();
        UUID to = move.to();
        if (from == null) {
            return to == null ? things : Message.of("propose_move_from_nobody", things, heirName.apply(to));
        }
        return to == null
                ? Message.of("propose_move_to_nobody", things, heirName.apply(from))
                : Message.of("propose_move", things, heirName.apply(from), heirName.apply(to));
    }
}
