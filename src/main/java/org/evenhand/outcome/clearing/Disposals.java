package org.evenhand.outcome.clearing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.Post;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Deciding, after Final, what is sold, given away or thrown out, and at what price. */
@ApplicationScoped
@Transactional
public class Disposals {
    private final Estates estates;
    private final Clearances clearances;
    private final Items items;
    private final Trail trail;
    private final Post post;

    Disposals(Estates estates, Clearances clearances, Items items, Trail trail, Post post) {
        this.estates = estates;
        this.clearances = clearances;
        this.items = items;
        this.trail = trail;
        this.post = post;
    }

    /**
     * @param recipient the id of whoever is to have what is given away; empty for no one by name
     * @param despiteObjections the mediator has confirmed that things which an heir wants sold are to bring no money
     */
    public void plan(
            Person by, List<Picked> picks, ClearingFact.Fate fate, String recipient, boolean despiteObjections) {
        Estate estate = estates.lockForMediator(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        List<ClearingFact.Thing> things = things(clearance, picks);
        UUID named = recipient.isEmpty()
                ? null
                : clearance.outcome().recipients().stream()
                        .map(Receiver::id)
                        .filter(id -> id.toString().equals(recipient))
                        .findFirst()
                        .orElseThrow(() -> FieldRefusal.at("fate", "fault_choose"));
        if (fate == ClearingFact.Fate.GIVE_AWAY || fate == ClearingFact.Fate.THROW_OUT) {
            heedObjections(estate, by, clearance, heaps(clearance, picks), despiteObjections);
        }
        trail.append(estate.id(), by.actor(), new ClearingFact.Planned(things, fate, named));
    }

    /** A thing that nobody buys must be able to leave the house, so an objection is no veto. It is never passed over in silence. */
    private void heedObjections(Estate estate, Person by, Clearance clearance, List<Heap> heaps, boolean confirmed) {
        List<Heap> opposed = heaps.stream()
                .filter(heap -> !clearance.objectorsTo(heap).isEmpty())
                .toList();
        if (opposed.isEmpty()) {
            return;
        }
        Message things = Message.list(
                opposed.stream().map(heap -> heap.lot().name()).distinct().toList());
        List<Person> objectors = opposed.stream()
                .flatMap(heap -> clearance.objectorsTo(heap).stream())
                .distinct()
                .toList();
        if (!confirmed) {
            throw FieldRefusal.at(
                    "despite", "clearing_despite_confirm", Message.list(Outcome.names(objectors)), things);
        }
        objectors.forEach(objector -> post.tell(estate, objector, "overruled", by.name(), things));
    }

    public void markGone(Person by, List<Picked> picks) {
        Clearance clearance = clearances.of(estates.lockForMediator(by, Phase.FINAL));
        for (Heap heap : heaps(clearance, picks)) {
            heap.lot().itemIds().forEach(item -> items.setHandedOver(by, item, heap.recipient(), true));
        }
    }

    /** @param edit gives, for a heap that is for sale, the price that it is to have as typed; empty for the appraisal */
    public void price(Person by, Function<Heap, String> edit, Runnable requireNoConflict) {
        Estate estate = estates.lockForMediator(by, Phase.FINAL);
        Faults faults = new Faults();
        List<ClearingFact.Price> changed = new ArrayList<>();
        for (Heap heap : clearances.of(estate).heaps()) {
            if (heap.unsoldWith(ClearingFact.Fate.SELL)) {
                String typed = edit.apply(heap);
                Long each = typed.isBlank()
                        ? null
                        : faults.read(
                                "price-" + heap.lot().id(),
                                () -> estate.amounts().payable(typed));
                if (!heap.price().equals(each == null ? OptionalLong.empty() : OptionalLong.of(each))) {
                    changed.add(
                            new ClearingFact.Price(heap.lot().id(), heap.lot().name(), each));
                }
            }
        }
        faults.refuseIfAny();
        requireNoConflict.run();
        if (!changed.isEmpty()) {
            trail.append(estate.id(), by.actor(), new ClearingFact.Priced(changed));
        }
    }

    /**
     * After Final no draw is left, so the mediator decides. The caller holds the estate's lock.
     *
     * @param picks by the ids of lots
     * @param wanted false to take the wishes back
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void wish(Estate estate, Receiver recipient, List<Picked> picks, boolean wanted) {
        Clearance clearance = clearances.of(estate);
        if (picks.isEmpty()) {
            throw new Refusal("picker_none");
        }
        List<LeftoverFact.Wish> wishes = new ArrayList<>();
        for (Picked pick : picks) {
            List<Heap> heaps = clearance.onOffer().stream()
                    .filter(heap -> heap.lot().id().toString().equals(pick.key()))
                    .toList();
            if (heaps.isEmpty()) {
                throw new Refusal("picker_stale");
            }
            ListedLot lot = heaps.get(0).lot();
            wishes.add(new LeftoverFact.Wish(
                    lot.id(),
                    lot.name(),
                    wanted
                            ? pick.among(
                                            lot,
                                            heaps.stream()
                                                    .flatMap(heap -> heap.portions().stream())
                                                    .toList())
                                    .size()
                            : 0));
        }
        trail.append(estate.id(), recipient.asRecipient(), new ClearingFact.Wished(wishes));
        if (wanted && clearance.wishedBy(recipient.id()).isEmpty()) {
            post.tellMediators(estate, "wished", recipient.name());
        }
    }

    static List<ClearingFact.Thing> things(Clearance clearance, List<Picked> picks) {
        List<Heap> heaps = heaps(clearance, picks);
        return IntStream.range(0, picks.size())
                .mapToObj(at -> new ClearingFact.Thing(
                        heaps.get(at).lot().name(),
                        picks.get(at).among(heaps.get(at).lot(), heaps.get(at).portions())))
                .toList();
    }

    /** One for each pick. What is sold can no longer be picked. */
    private static List<Heap> heaps(Clearance clearance, List<Picked> picks) {
        if (picks.isEmpty()) {
            throw FieldRefusal.at("thing", "picker_none");
        }
        Map<String, Heap> unsold = clearance.heaps().stream()
                .filter(heap -> !heap.sold())
                .collect(Collectors.toMap(Heap::key, heap -> heap));
        return picks.stream()
                .map(pick -> Optional.ofNullable(unsold.get(pick.key()))
                        .orElseThrow(() -> FieldRefusal.at("thing", "picker_stale")))
                .toList();
    }
}
