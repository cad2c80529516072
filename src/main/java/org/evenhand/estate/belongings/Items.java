package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.people.Bequests;
import org.evenhand.estate.people.People;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.HandoverFact;
import org.evenhand.record.third.ItemFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The list of belongings, and the changes to it. */
@ApplicationScoped
@Transactional
public class Items implements Bequests {
    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final Clock clock;

    Items(Estates estates, People people, Trail trail, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.clock = clock;
    }

    /**
     * @param items in the order of the rows. A figure that is at fault is left out of its item.
     * @param faults by field
     */
    public record Trial(List<Item> items, Map<String, Message> faults) {}

    public List<Item> all(UUID estateId) {
        return StoredItem.read("estateId = ?1", estateId);
    }

    public List<ListedLot> lots(UUID estateId) {
        return ListedLot.of(all(estateId));
    }

    /** At least the lots that these ids name or ask about, without reading the rest of a long list. */
    public List<ListedLot> lotsAbout(UUID estateId, Collection<UUID> ids) {
        return ListedLot.of(StoredItem.read(
                "estateId = ?1 and (array_contains(?2, id) or setName <> '' or quantity > 1)",
                estateId,
                ids.toArray(UUID[]::new)));
    }

    public Item get(UUID estateId, UUID id) {
        return StoredItem.of(estateId, id).snapshot();
    }

    @Override
    public boolean anyTo(UUID heir) {
        return StoredItem.count("bequestTo = ?1 or takenBy = ?1", heir) > 0;
    }

    public Item add(Person by, TypedItem typed) {
        estates.lockForContributor(by);
        Item item = store(by, Map.of("", typed)).get(0);
        trail.append(by.estateId(), by.actor(), new ItemFact.Added(item.name(), item.forRecord()));
        return item;
    }

    /** Adds all or none. The keys are the suffixes by which faults name their row. */
    public void addAll(Person by, Map<String, TypedItem> rows) {
        estates.lockForLister(by);
        List<Item> items = store(by, rows);
        trail.append(
                by.estateId(),
                by.actor(),
                new ItemFact.Imported(
                        items.size(), items.stream().map(Item::forRecord).toList()));
    }

    /** What {@link #addAll} would make of these rows. */
    public Trial tryAdding(UUID estateId, Map<String, TypedItem> rows) {
        Faults faults = new Faults();
        return new Trial(checked(estateId, all(estateId), rows, faults), faults.reasons());
    }

    public void change(Person by, UUID id, TypedItem typed, String seen) {
        Estate estate = estates.lockForLister(by);
        StoredItem stored = StoredItem.of(by.estateId(), id);
        Item before = stored.snapshot();
        Faults faults = new Faults();
        Item after =
                typed.checked(id, heirs(by.estateId()), people.recipients(by.estateId()), estate.amounts(), faults, "");
        new TakenNames(all(by.estateId()).stream()
                        .filter(other -> !other.id().equals(id))
                        .toList())
                .claim(after, faults, "");
        faults.refuseIfAny();
        requireRoomFor(all(by.estateId()).stream()
                .map(item -> item.id().equals(id) ? after : item)
                .toList());
        if (!after.equals(before)) {
            Item.requireOnlyListing(by, before, after);
            Estates.requireSeen(seen, Canonical.hash(before));
            stored.adopt(after);
            trail.append(
                    by.estateId(),
                    by.actor(),
                    new ItemFact.Changed(after.name(), before.forRecord(), after.forRecord()));
        }
    }

    public void remove(Person by, UUID id) {
        estates.lockForLister(by);
        StoredItem.<StoredItem>find("estateId = ?1 and id = ?2", by.estateId(), id)
                .firstResultOptional()
                .ifPresent(stored -> {
                    Item.requireOnlyListing(by, stored.snapshot(), null);
                    trail.append(
                            by.estateId(),
                            by.actor(),
                            new ItemFact.Removed(stored.name, stored.snapshot().forRecord()));
                    stored.delete();
                });
    }

    /** Tells of an item whether a receiver, or for null the leftovers, has had their part of it. */
    public BiPredicate<UUID, @Nullable UUID> handedOver(UUID estateId) {
        return StoredItem.handOvers(estateId);
    }

    /** Who may tick an item is the caller's to decide, since it depends on the allocation. */
    public void setHandedOver(Person by, UUID id, @Nullable UUID receiver, boolean handedOver) {
        estates.lockFor(by, Phase.FINAL);
        StoredItem item = StoredItem.of(by.estateId(), id);
        if (item.isHandedOverTo(receiver) != handedOver) {
            item.setHandedOver(receiver, handedOver ? clock.instant() : null);
            HandoverFact.Receiver part = item.quantity > 1 ? new HandoverFact.Receiver(receiver) : null;
            trail.append(
                    by.estateId(),
                    by.actor(),
                    handedOver
                            ? new HandoverFact.Ticked(id, item.name, part)
                            : new HandoverFact.Unticked(id, item.name, part));
        }
    }

    private List<Item> store(Person by, Map<String, TypedItem> rows) {
        UUID estateId = by.estateId();
        List<Item> present = all(estateId);
        if (present.size() + rows.size() > Problem.MAX_ITEMS) {
            throw new Refusal("item_limit", Problem.MAX_ITEMS, present.size() + rows.size());
        }
        Faults faults = new Faults();
        List<Item> items = checked(estateId, present, rows, faults);
        faults.refuseIfAny();
        items.forEach(item -> Item.requireOnlyListing(by, null, item));
        requireRoomFor(Stream.concat(present.stream(), items.stream()).toList());
        int position = StoredItem.lastPosition(estateId);
        for (Item item : items) {
            StoredItem stored = new StoredItem();
            stored.estateId = estateId;
            stored.position = ++position;
            stored.adopt(item);
            stored.persist();
        }
        return items;
    }

    static void requireRoomFor(List<Item> items) {
        int portions = ListedLot.of(items).stream().mapToInt(ListedLot::copies).sum();
        if (portions > Problem.MAX_ITEMS) {
            throw new Refusal("item_portion_limit", Problem.MAX_ITEMS, portions);
        }
    }

    private List<Item> checked(UUID estateId, List<Item> present, Map<String, TypedItem> rows, Faults faults) {
        List<Receiver> heirs = heirs(estateId);
        List<Receiver> recipients = people.recipients(estateId);
        Amounts amounts = estates.find(estateId).orElseThrow(Gone::new).amounts();
        TakenNames names = new TakenNames(present);
        List<Item> items = new ArrayList<>();
        rows.forEach((suffix, typed) -> {
            Item item = typed.checked(UUID.randomUUID(), heirs, recipients, amounts, faults, suffix);
            names.claim(item, faults, suffix);
            items.add(item);
        });
        return items;
    }

    private List<Receiver> heirs(UUID estateId) {
        return people.heirs(estateId).stream().map(Person::asReceiver).toList();
    }
}
