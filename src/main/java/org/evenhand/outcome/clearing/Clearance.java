package org.evenhand.outcome.clearing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How far a family has come since its division became final. It holds no values, and is the same for everyone.
 *
 * @param signed the heirs who have signed the agreement
 * @param wishes by recipient and lot, how many copies they have asked for since Final
 */
public record Clearance(
        Outcome outcome,
        Person mediator,
        List<Heap> heaps,
        Ledger ledger,
        Set<UUID> signed,
        Map<UUID, Map<UUID, Integer>> wishes,
        BiPredicate<UUID, @Nullable UUID> handedOver) {

    /** All that someone takes home. For null, the leftovers that are neither sold nor meant for anyone by name. */
    public List<Holding.Piece> piecesOf(@Nullable UUID receiver) {
        Map<UUID, Integer> copies = new HashMap<>();
        if (receiver != null) {
            outcome.holdingsOf(receiver)
                    .forEach(holding -> copies.put(holding.lot().id(), holding.copies()));
        }
        heaps.stream()
                .filter(heap -> !heap.sold() && Objects.equals(heap.recipient(), receiver))
                .forEach(heap -> copies.merge(heap.lot().id(), heap.portions().size(), Integer::sum));
        return Stream.concat(
                        outcome.lots().stream()
                                .filter(lot -> copies.containsKey(lot.id()))
                                .flatMap(lot -> new Holding(lot, copies.getOrDefault(lot.id(), 0), OptionalLong.empty())
                                        .pieces().stream()),
                        outcome.bequestsTo(receiver).stream().map(Holding.Piece::whole))
                .toList();
    }

    public boolean hasCollected(@Nullable UUID receiver, Holding.Piece piece) {
        return handedOver.test(piece.item().id(), receiver);
    }

    public long uncollectedBy(UUID receiver) {
        return piecesOf(receiver).stream()
                .filter(piece -> !hasCollected(receiver, piece))
                .count();
    }

    /** The leftovers that are still in the house, and meant for nobody by name. */
    public List<Heap> available() {
        return heaps.stream()
                .filter(heap -> !heap.gone() && heap.recipient() == null)
                .toList();
    }

    /** Those of them that a recipient may ask for: not what someone has objected to giving away. */
    public List<Heap> onOffer() {
        return available().stream()
                .filter(heap -> outcome.requests().objectionsTo(heap.lot().id()).isEmpty())
                .toList();
    }

    /** They objected in review to its being given away, and so expect it to be sold for all. */
    public List<Person> objectorsTo(Heap heap) {
        Set<UUID> ids = outcome.requests().objectionsTo(heap.lot().id()).keySet();
        return Stream.concat(outcome.heirs().stream(), outcome.outsideMediators().stream())
                .filter(person -> ids.contains(person.id()))
                .distinct()
                .toList();
    }

    /** What a recipient has asked for, and could still be given. */
    public List<Heap> wishedBy(UUID recipient) {
        Set<UUID> lots = new HashSet<>(wishes.getOrDefault(recipient, Map.of()).keySet());
        return available().stream().filter(heap -> lots.remove(heap.lot().id())).toList();
    }

    public long undecided() {
        return available().stream()
                .filter(heap -> heap.fate() == ClearingFact.Fate.UNDECIDED)
                .count();
    }

    public long leftToClear() {
        return heaps.stream()
                .filter(heap -> !heap.done() && heap.recipient() == null)
                .count();
    }

    /** Whether this person is the one to say that a payment to that party has arrived. The mediator speaks for the estate. */
    public boolean receives(Person person, UUID party) {
        return party.equals(Ledger.ESTATE) ? person.role().mediates() : party.equals(person.id());
    }

    /** Someone who has never joined, or has left, cannot say so here, so the mediator may write down what they said. */
    public boolean mayConfirm(Person person, UUID party) {
        return receives(person, party)
                || (person.role().mediates()
                        && Stream.concat(
                                        outcome.heirs().stream().filter(heir -> !heir.everJoined()),
                                        outcome.outsideMediators().stream().filter(other -> !other.joined()))
                                .anyMatch(absent -> absent.id().equals(party)));
    }

    /** Who can hold money or pay a cost: the estate, the heirs, and the mediators. */
    public List<UUID> parties() {
        return Stream.of(
                        Stream.of(Ledger.ESTATE),
                        outcome.heirs().stream().map(Person::id),
                        outcome.outsideMediators().stream().map(Person::id))
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }

    public Message nameOf(UUID party) {
        if (party.equals(Ledger.ESTATE)) {
            return Message.of("money_estate");
        }
        return outcome.nameOf(party);
    }

    public boolean isEmptyAndPaid() {
        return leftToClear() == 0
                && ledger.outstanding().isEmpty()
                && outcome.everyReceiver().stream().allMatch(receiver -> uncollectedBy(receiver.id()) == 0);
    }
}
