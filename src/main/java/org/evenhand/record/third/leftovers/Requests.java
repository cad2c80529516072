package org.evenhand.record.third.leftovers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.record.Facts;
import org.evenhand.record.third.LeftoverFact;
import org.jspecify.annotations.Nullable;

/** Who has asked for which leftovers in one review, and who objects. It is built up event by event, and then only read. */
public final class Requests {
    /** By lot, how many copies each asker would like. */
    private final Map<UUID, Map<UUID, Integer>> asks = new LinkedHashMap<>();

    /** By lot, each objector's reason. They outlast a settling, so that asking again cannot wear an objector down. */
    private final Map<UUID, Map<UUID, String>> objections = new LinkedHashMap<>();

    /** By heir who needs no more time, everyone who has asked since they said so. */
    private final Map<UUID, Set<UUID>> askersSinceWaiver = new HashMap<>();

    private final List<List<Facts.Move>> settlings = new ArrayList<>();
    /** By asker, the lots that they were asking for at a settling. */
    private final Map<UUID, Set<UUID>> settledAsks = new HashMap<>();

    private String day = "";

    public void setDay(String last) {
        day = last;
    }

    public void ask(UUID asker, List<LeftoverFact.Wish> wishes) {
        wishes.forEach(wish ->
                asks.computeIfAbsent(wish.lot(), lot -> new LinkedHashMap<>()).put(asker, wish.copies()));
        askersSinceWaiver.values().forEach(since -> since.add(asker));
    }

    public void withdraw(UUID asker, List<LeftoverFact.Named> lots) {
        remove(asks, asker, lots);
    }

    public void object(UUID objector, List<LeftoverFact.Named> lots, String reason) {
        lots.forEach(named -> objections
                .computeIfAbsent(named.lot(), lot -> new LinkedHashMap<>())
                .put(objector, reason));
    }

    /** The others may have counted on that objection, so each has to look again. */
    public void relent(UUID objector, List<LeftoverFact.Named> lots) {
        remove(objections, objector, lots);
        askersSinceWaiver.keySet().retainAll(Set.of(objector));
    }

    public void waive(UUID heir) {
        askersSinceWaiver.put(heir, new HashSet<>());
    }

    public void settle(List<Facts.Move> moves) {
        settlings.add(moves);
        asks.forEach((lot, byAsker) -> byAsker.keySet()
                .forEach(asker -> settledAsks
                        .computeIfAbsent(asker, first -> new HashSet<>())
                        .add(lot)));
        asks.clear();
        askersSinceWaiver.clear();
        day = "";
    }

    private static <T> void remove(Map<UUID, Map<UUID, T>> byLot, UUID person, List<LeftoverFact.Named> lots) {
        for (LeftoverFact.Named named : lots) {
            byLot.computeIfPresent(named.lot(), (lot, byPerson) -> {
                byPerson.remove(person);
                return byPerson.isEmpty() ? null : byPerson;
            });
        }
    }

    /** The last day for objecting. Empty until one is set, and again after each settling. */
    public String day() {
        return day;
    }

    public Set<UUID> lotsAskedFor() {
        return Set.copyOf(asks.keySet());
    }

    /** How many copies each would like, in the order in which they asked. */
    public Map<UUID, Integer> askersOf(UUID lot) {
        return Collections.unmodifiableMap(asks.getOrDefault(lot, Map.of()));
    }

    /** Whether they have asked for it, now or at any settling. */
    public boolean hasAsked(UUID asker, UUID lot) {
        return askersOf(lot).containsKey(asker)
                || settledAsks.getOrDefault(asker, Set.of()).contains(lot);
    }

    /** Each objector's reason. */
    public Map<UUID, String> objectionsTo(UUID lot) {
        return Collections.unmodifiableMap(objections.getOrDefault(lot, Map.of()));
    }

    /** By lot and asker, the requests that nobody objects to. */
    public Map<UUID, Map<UUID, Integer>> standing() {
        return asks.entrySet().stream()
                .filter(ask -> !objections.containsKey(ask.getKey()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, ask -> Map.copyOf(ask.getValue())));
    }

    /** Whether someone else has a standing request that this heir has not yet let pass. */
    public boolean awaits(UUID heir) {
        Set<UUID> since = askersSinceWaiver.get(heir);
        return standing().values().stream()
                .flatMap(byAsker -> byAsker.keySet().stream())
                .anyMatch(asker -> !asker.equals(heir) && (since == null || since.contains(asker)));
    }

    /** What each settling so far handed out, oldest first. */
    public List<List<Facts.Move>> settlings() {
        return List.copyOf(settlings);
    }

    /** The computed allocation, in which what it gave to nobody has gone where the settlings sent it. */
    public List<@Nullable UUID> handedOutFrom(List<@Nullable UUID> computed) {
        List<@Nullable UUID> owners = new ArrayList<>(computed);
        settlings.stream()
                .flatMap(List::stream)
                .filter(move -> computed.get(move.lot()) == null)
                .forEach(move -> owners.set(move.lot(), move.to()));
        return owners;
    }
}
