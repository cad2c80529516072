package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.Arrays;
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
    /** What a proposal without moves does, unless it holds a promise. */
    public static final Message NONE = Message.of("propose_settlement");

    private record Route(
            UUID lot, @Nullable UUID from, @Nullable UUID to) {}

    private Moves() {}

    public static List<@Nullable UUID> applied(List<Facts.Move> moves, List<@Nullable UUID> before) {
        List<@Nullable UUID> owners = new ArrayList<>(before);
        moves.forEach(move -> owners.set(move.lot(), move.to()));
        return Collections.unmodifiableList(owners);
    }

    /**
     * All that goes the same way is one clause.
     *
     * @param lotOf the id of a portion's lot
     * @param nameOf a portion's lot, for so many copies
     */
    public static Message inWords(
            List<Facts.Move> moves,
            IntFunction<UUID> lotOf,
            BiFunction<Integer, Integer, Message> nameOf,
            Function<UUID, String> receiverName) {
        if (moves.isEmpty()) {
            return NONE;
        }
        Map<Route, List<Facts.Move>> byRoute = moves.stream()
                .collect(Collectors.groupingBy(
                        move -> new Route(lotOf.apply(move.lot()), move.from(), move.to()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<List<@Nullable UUID>, List<List<Facts.Move>>> byWay = byRoute.values().stream()
                .collect(Collectors.groupingBy(
                        alike -> Arrays.asList(alike.get(0).from(), alike.get(0).to()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Message.clauses(byWay.values().stream()
                .map(lots -> clause(
                        lots.stream()
                                .map(alike -> Message.of(
                                        "quoted", nameOf.apply(alike.get(0).lot(), alike.size())))
                                .toList(),
                        lots.get(0).get(0),
                        receiverName))
                .toList());
    }

    private static Message clause(List<Message> names, Facts.Move move, Function<UUID, String> receiverName) {
        Message things = Message.list(names);
        UUID from = move.from();
        UUID to = move.to();
        if (from == null) {
            return to == null
                    ? things
                    : Message.of("propose_move_from_nobody", names.size(), things, receiverName.apply(to));
        }
        return to == null
                ? Message.of("propose_move_to_nobody", names.size(), things, receiverName.apply(from))
                : Message.of("propose_move", names.size(), things, receiverName.apply(from), receiverName.apply(to));
    }
}
