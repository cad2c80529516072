package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** One change to many items: to all of them or to none. An item that has left the list since it was chosen is passed over. */
@ApplicationScoped
@Transactional
public class BulkChanges {
    private final Estates estates;
    private final Items items;
    private final ItemEdits edits;

    BulkChanges(Estates estates, Items items, ItemEdits edits) {
        this.estates = estates;
        this.items = items;
        this.edits = edits;
    }

    /** @param appraisal of the whole quantity */
    public record NewFigures(Item item, @Nullable Long appraisal, boolean appraisedEach, int quantity) {}

    public void moveToRoom(Person by, Set<UUID> ids, String typedRoom) {
        List<Item> chosen = lockAndFind(by, ids);
        Faults faults = new Faults();
        String room = faults.optionalName("room", typedRoom);
        faults.refuseIfAny();
        chosen.forEach(item -> edits.change(by, item.id(), stored -> stored.room = room));
    }

    /** @param typedSet empty to take them out of their sets */
    public void putInSet(Person by, Set<UUID> ids, String typedSet) {
        List<Item> chosen = lockAndFind(by, ids);
        Faults faults = new Faults();
        String set = faults.optionalName("set", typedSet);
        if (!set.isEmpty()) {
            String key = Faults.nameKey(set);
            chosen.stream()
                    .filter(item -> !item.divided())
                    .forEach(item -> faults.add("set", "bulk_set_aside", item.name()));
            if (items.all(by.estateId()).stream()
                    .anyMatch(item -> Faults.nameKey(item.name()).equals(key))) {
                faults.add("set", "item_set_name", set);
            }
        }
        faults.refuseIfAny();
        chosen.forEach(item -> edits.change(by, item.id(), stored -> stored.setName = set));
        // Outside a set, each piece of a quantity is divided by itself.
        Items.requireRoomFor(items.all(by.estateId()));
    }

    /** @throws Refusal if one of the items is no longer as it was shown */
    public void setFigures(Person by, List<NewFigures> changes) {
        estates.lockForLister(by);
        if (!Set.copyOf(items.all(by.estateId()))
                .containsAll(changes.stream().map(NewFigures::item).toList())) {
            throw new Refusal("import_list_changed");
        }
        changes.forEach(change -> edits.change(by, change.item().id(), stored -> {
            stored.appraisal = change.appraisal();
            stored.appraisedEach = change.appraisedEach();
            stored.quantity = change.quantity();
            stored.groupSize = change.quantity() % stored.groupSize == 0 ? stored.groupSize : 1;
        }));
        Items.requireRoomFor(items.all(by.estateId()));
    }

    public void remove(Person by, Set<UUID> ids) {
        lockAndFind(by, ids).forEach(item -> edits.remove(by, item.id()));
    }

    private List<Item> lockAndFind(Person by, Set<UUID> ids) {
        estates.lockForLister(by);
        return items.all(by.estateId()).stream()
                .filter(item -> ids.contains(item.id()))
                .toList();
    }
}
