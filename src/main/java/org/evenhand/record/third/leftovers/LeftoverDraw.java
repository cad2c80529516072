package org.evenhand.record.third.leftovers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the leftovers that were asked for. Heirs come before anyone else. Where there are too few copies, each goes to
 * whoever has the fewest of that lot, then to whoever has won least so far, and then by the draw.
 *
 * @param requests by lot and asker, how many copies
 * @param lots by portion, its lot
 * @param owners by portion, before the draw
 */
public record LeftoverDraw(
        Map<UUID, Map<UUID, Integer>> requests, Set<UUID> heirs, List<UUID> lots, List<@Nullable UUID> owners) {
    /** In the order of the portions. */
    public List<Facts.Move> moves(String secret) {
        Map<UUID, Integer> wins = new HashMap<>();
        List<Facts.Move> moves = new ArrayList<>();
        for (UUID lot : inDrawnOrder(requests.keySet(), each -> Map.of("secret", secret, "lot", each))) {
            Map<UUID, Integer> wanted = requests.getOrDefault(lot, Map.of());
            Deque<Integer> free = IntStream.range(0, lots.size())
                    .filter(at -> lots.get(at).equals(lot) && owners.get(at) == null)
                    .boxed()
                    .collect(Collectors.toCollection(ArrayDeque::new));
            List<UUID> askers =
                    inDrawnOrder(wanted.keySet(), asker -> Map.of("secret", secret, "lot", lot, "asker", asker));
            moves.addAll(share(free, askers.stream().filter(heirs::contains).toList(), wanted, wins));
            moves.addAll(share(
                    free,
                    askers.stream().filter(asker -> !heirs.contains(asker)).toList(),
                    wanted,
                    wins));
        }
        moves.sort(Comparator.comparingInt(Facts.Move::lot));
        return moves;
    }

    /** Takes from {@code free} what it hands out, and counts in {@code wins} each copy for which there was competition. */
    private static List<Facts.Move> share(
            Deque<Integer> free, List<UUID> askers, Map<UUID, Integer> wanted, Map<UUID, Integer> wins) {
        boolean contested = askers.size() > 1
                && askers.stream()
                                .mapToInt(asker -> wanted.getOrDefault(asker, 0))
                                .sum()
                        > free.size();
        Map<UUID, Integer> had = new HashMap<>();
        List<Facts.Move> moves = new ArrayList<>();
        while (!free.isEmpty()) {
            Optional<UUID> next = askers.stream()
                    .filter(asker -> had.getOrDefault(asker, 0) < wanted.getOrDefault(asker, 0))
                    .min(Comparator.<UUID>comparingInt(asker -> had.getOrDefault(asker, 0))
                            .thenComparingInt(asker -> wins.getOrDefault(asker, 0))
                            .thenComparingInt(askers::indexOf));
            if (next.isEmpty()) {
                break;
            }
            moves.add(new Facts.Move(free.remove(), null, next.get()));
            had.merge(next.get(), 1, Integer::sum);
            wins.merge(next.get(), contested ? 1 : 0, Integer::sum);
        }
        return moves;
    }

    private static List<UUID> inDrawnOrder(Set<UUID> ids, Function<UUID, Object> subject) {
        Map<String, UUID> byTicket = new TreeMap<>();
        ids.forEach(id -> byTicket.put(Canonical.hash(subject.apply(id)), id));
        return List.copyOf(byTicket.values());
    }

    /** The heirs who have to accept again after these moves, because their things or their payment may have changed. */
    public static Set<UUID> askedAgain(List<Facts.Move> moves, Set<UUID> heirs, boolean settlement) {
        Set<UUID> receiving = heirs.stream()
                .filter(heir -> moves.stream().anyMatch(move -> heir.equals(move.to())))
                .collect(Collectors.toSet());
        return settlement && !receiving.isEmpty() ? heirs : receiving;
    }
}
