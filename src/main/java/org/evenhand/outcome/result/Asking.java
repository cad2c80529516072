package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;

/** What someone's choice of leftovers comes to. A leftover is picked by its lot's id. */
public final class Asking {
    private Asking() {}

    /** @throws Refusal if one of them cannot be asked for now */
    public static List<LeftoverFact.Wish> wishes(Estate estate, Outcome outcome, List<Picked> picks) {
        if (!DivisionRules.of(estate).hasFullReview()) {
            throw new Refusal("leftover_earlier_rule");
        }
        AskingPeriod period = AskingPeriod.forNewRequest(estate, outcome.requests());
        if (!period.takesRequests()) {
            throw new Refusal("leftover_asking_over", period.lastDayForAsking(), period.lastDay());
        }
        if (outcome.pending().stream().anyMatch(Proposal::settlement)) {
            throw new Refusal("propose_after_settlement");
        }
        if (picks.isEmpty()) {
            throw FieldRefusal.at("thing", "picker_none");
        }
        Map<String, Outcome.Placing> open = open(outcome).stream()
                .collect(Collectors.toMap(placing -> placing.lot().id().toString(), placing -> placing));
        List<LeftoverFact.Wish> wishes = new ArrayList<>();
        for (Picked pick : picks) {
            Outcome.Placing placing = open.get(pick.key());
            if (placing == null) {
                throw FieldRefusal.at("thing", "picker_stale");
            }
            ListedLot lot = placing.lot();
            wishes.add(new LeftoverFact.Wish(
                    lot.id(),
                    lot.name(),
                    pick.among(lot, placing.portionsOf(null)).size()));
        }
        return wishes;
    }

    /** The leftovers that nobody objects to giving away, and that no proposal is about. */
    public static List<Outcome.Placing> open(Outcome outcome) {
        Set<Integer> busy = outcome.pending().stream()
                .flatMap(proposal -> proposal.moves().stream())
                .map(Facts.Move::lot)
                .collect(Collectors.toSet());
        return outcome.leftovers().stream()
                .filter(placing ->
                        outcome.requests().objectionsTo(placing.lot().id()).isEmpty())
                .filter(placing -> placing.portionsOf(null).stream().noneMatch(busy::contains))
                .toList();
    }

    /** The moves if the asker got these, and all that they asked for before. Nothing else could cost them more. */
    public static List<Facts.Move> allGranted(Outcome outcome, UUID asker, List<LeftoverFact.Wish> more) {
        Map<UUID, Integer> copies = new HashMap<>();
        outcome.requests().standing().forEach((lot, byAsker) -> copies.put(lot, byAsker.getOrDefault(asker, 0)));
        more.forEach(wish -> copies.put(wish.lot(), wish.copies()));
        return outcome.leftovers().stream()
                .flatMap(placing -> placing.portionsOf(null).stream()
                        .limit(copies.getOrDefault(placing.lot().id(), 0)))
                .map(portion -> new Facts.Move(portion, null, asker))
                .toList();
    }

    /** The heirs who have joined, and have neither let the requests pass nor run out of time. */
    public static List<Person> awaited(Estate estate, Outcome outcome) {
        return AskingPeriod.of(estate, outcome.requests())
                        .filter(AskingPeriod::isOver)
                        .isPresent()
                ? List.of()
                : outcome.heirs().stream()
                        .filter(heir -> heir.everJoined() && outcome.requests().awaits(heir.id()))
                        .toList();
    }

    /** What an heir has to have seen before letting the requests pass. */
    public static String stamp(Outcome outcome) {
        return Canonical.hash(outcome.requests().standing());
    }
}
