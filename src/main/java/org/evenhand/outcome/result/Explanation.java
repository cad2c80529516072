package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.division.Why;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Envy;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Facts;
import org.evenhand.text.Message;
import org.evenhand.valuation.Wishes;
import org.jspecify.annotations.Nullable;

/** An allocation through one heir's eyes: it uses their own values and limits, and nobody else's. */
public final class Explanation {
    private static final int WISHES_SHOWN = 10;

    private final Outcome outcome;
    private final Person heir;
    private final Wishes own;

    /** The heir alone, as heir 0. */
    private final Problem problem;

    /**
     * @param value of the best part of it that the heir could take
     * @param limited whether that is less than all of it that they want
     * @param endsWithout the lot whose removal from this bundle would end the heir's envy
     */
    public record Bundle(
            String heir,
            Part value,
            boolean limited,
            boolean envied,
            @Nullable Message endsWithout) {}

    /**
     * @param value of one copy
     * @param goesTo everyone else who gets a copy
     * @param noRoom whether one more copy would take the heir past a limit
     * @param why the reason that it does not come to the heir; empty if some of it does, or if it is none of their favourites
     */
    public record Wish(
            ListedLot lot,
            Part value,
            int copiesReceived,
            List<Message> goesTo,
            boolean noRoom,
            Optional<Message> why) {}

    public Explanation(Outcome outcome, Person heir, Wishes own) {
        this.outcome = outcome;
        this.heir = heir;
        this.own = own;
        problem = own.cappedAt(outcome.ownCap()).alone(outcome.lots());
    }

    /** Whether the heir's limits keep them from having everything that they want. */
    public boolean limited() {
        return problem.whole(0) < problem.sum(0);
    }

    /** How many lots that the heir wanted go to nobody, where their limit on paying left no room for one more copy. */
    public long unaffordable() {
        int money = problem.limits().onMoney(0);
        if (outcome.ownCap() == null || money == Limits.NONE) {
            return 0;
        }
        long left = Capacities.after(problem, withoutLeftovers(ownPartOf(outcome.computed())))
                .left(money);
        List<Outcome.Placing> placings = outcome.placings();
        return IntStream.range(0, placings.size())
                .filter(lot -> own.values().get(lot) > 0)
                .mapToObj(placings::get)
                .filter(placing ->
                        placing.owners().contains(null) && placing.computed().contains(null))
                .filter(placing -> placing.lot().appraisal().orElse(0) > left)
                .count();
    }

    public Part total() {
        return totalIn(outcome.owners());
    }

    public Part computedTotal() {
        return totalIn(outcome.computed());
    }

    /** What the heir would gain, or below zero lose, if a proposal were agreed. */
    public Part change(Proposal proposal) {
        return part(totalIn(outcome.after(proposal).owners()).total() - total().total());
    }

    /** A cap that the division worked out is no limit of the heir's own, so it does not count here. */
    public boolean wouldBreakALimit(List<Facts.Move> moves) {
        return moves.stream().anyMatch(move -> heir.id().equals(move.to()))
                && !Capacities.after(
                                own.alone(outcome.lots()),
                                ownPartOf(outcome.after(moves).owners()))
                        .areKept();
    }

    public List<Bundle> others() {
        List<UUID> heirs = outcome.heirs().stream().map(Person::id).toList();
        long[] values = own.byPortion(outcome.lots());
        int[] owners = outcome.owners().stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray();
        List<Bundle> others = new ArrayList<>();
        for (Person other : outcome.heirs()) {
            if (!other.id().equals(heir.id())) {
                int place = heirs.indexOf(other.id());
                Envy envy = Envy.of(
                        values,
                        problem.limits().all(),
                        owners,
                        heirs.indexOf(heir.id()),
                        place,
                        outcome.weight(heir.id()),
                        outcome.weight(other.id()));
                long all = IntStream.range(0, owners.length)
                        .filter(at -> owners[at] == place)
                        .mapToLong(at -> values[at])
                        .sum();
                others.add(new Bundle(
                        other.name(),
                        part(envy.otherBundleValue()),
                        envy.otherBundleValue() < all,
                        envy.envies(),
                        envy.endsWithoutItem() < 0
                                ? null
                                : outcome.portions().get(envy.endsWithoutItem()).nameOf(1)));
            }
        }
        return others;
    }

    /** The most wanted first. */
    public List<Wish> wishes() {
        return wishes(
                IntStream.range(0, own.values().size())
                        .filter(lot -> own.values().get(lot) > 0)
                        .boxed()
                        .sorted(Comparator.comparingLong(lot -> -own.values().get(lot)))
                        .limit(WISHES_SHOWN)
                        .toList(),
                mostWanted());
    }

    /**
     * The most wanted first.
     *
     * @param picked the lots that the heir put in order for this seal; empty to go by their values
     */
    public List<Wish> favourites(List<UUID> picked) {
        List<UUID> ids = outcome.lots().stream().map(ListedLot::id).toList();
        // An heir who chose money instead, or nothing, still has their picks in the draft.
        List<Integer> lots = picked.stream()
                .map(ids::indexOf)
                .filter(lot -> own.values().get(lot) > 0)
                .toList();
        Set<Integer> explained = new HashSet<>(mostWanted());
        lots.stream().limit(Favourites.LEAST).forEach(explained::add);
        return wishes(lots.isEmpty() ? Favourites.among(own.values()) : lots, explained);
    }

    private Set<Integer> mostWanted() {
        return Favourites.among(own.values()).stream().limit(Favourites.MOST).collect(Collectors.toSet());
    }

    /** @param explained the lots for which a reason is given, if they do not come to the heir */
    private List<Wish> wishes(List<Integer> lots, Set<Integer> explained) {
        Capacities left = Capacities.after(problem, withoutLeftovers(ownPartOf(outcome.owners())));
        List<Outcome.Placing> placings = outcome.placings();
        List<Wish> wishes = new ArrayList<>();
        for (int lot : lots) {
            Outcome.Placing placing = placings.get(lot);
            List<@Nullable UUID> owners = placing.owners();
            boolean noRoom = !left.fits(0, placing.firstPortion());
            wishes.add(new Wish(
                    placing.lot(),
                    part(own.values().get(lot)),
                    Collections.frequency(owners, heir.id()),
                    owners.stream()
                            .filter(owner -> !heir.id().equals(owner))
                            .distinct()
                            .map(outcome::nameOf)
                            .toList(),
                    noRoom,
                    explained.contains(lot) && !owners.contains(heir.id())
                            ? Optional.of(why(lot, placing, noRoom))
                            : Optional.empty()));
        }
        return wishes;
    }

    private Message why(int lot, Outcome.Placing placing, boolean noRoom) {
        if (placing.computed().contains(heir.id())) {
            return Message.of("why_changed");
        }
        Long cap = outcome.ownCap();
        if (cap != null && placing.lot().appraisal().orElse(0) > cap) {
            return Message.of("why_beyond_pay_limit");
        }
        return Message.of(
                switch (outcome.ownReasons().getOrDefault(lot, Why.UNDECIDED)) {
                    case BEYOND_OWN_LIMIT -> "why_beyond_limit";
                    case TIE -> outcome.fullyDrawn() ? "why_draw" : "why_tie";
                    case LESS_FAIR -> noRoom ? "why_no_room" : "why_less_fair";
                    case UNDECIDED -> outcome.runStatus().proved() ? "why_undecided" : "why_unproved";
                });
    }

    private Allocation ownPartOf(List<@Nullable UUID> owners) {
        return new Allocation(owners.stream()
                .mapToInt(owner -> heir.id().equals(owner) ? 0 : Allocation.NOBODY)
                .toArray());
    }

    /** They were handed out last, and so took no room from anything that the heir wanted. */
    private Allocation withoutLeftovers(Allocation ownPart) {
        int[] lots = ListedLot.places(outcome.lots());
        Set<Integer> spare = Set.copyOf(own.spare());
        return new Allocation(IntStream.range(0, lots.length)
                .map(at -> spare.contains(lots[at]) ? Allocation.NOBODY : ownPart.owner(at))
                .toArray());
    }

    private Part totalIn(List<@Nullable UUID> owners) {
        return part(ownPartOf(owners).totals(problem)[0]);
    }

    private Part part(long value) {
        return new Part(value, problem.whole(0));
    }
}
