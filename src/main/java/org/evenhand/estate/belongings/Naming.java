package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;

/** Names, joins and removes the items that began as photos. One thing's fault does not hold up the others. */
@ApplicationScoped
@Transactional
public class Naming {
    /**
     * What was said about one photographed item.
     *
     * @param sameAsBefore whether it shows the same thing as the entry before it
     * @param sameAsNamesake whether it shows the item that already has this name
     */
    public record Entry(UUID item, String name, boolean sameAsBefore, boolean sameAsNamesake, boolean removed) {
        public static String field(UUID item) {
            return "name-" + item;
        }
    }

    private final Estates estates;
    private final Items items;
    private final Album album;
    private final ItemEdits edits;

    Naming(Estates estates, Items items, Album album, ItemEdits edits) {
        this.estates = estates;
        this.items = items;
        this.album = album;
        this.edits = edits;
    }

    /** @return by field, why a thing was left as it was; all the others are saved */
    public Map<String, Message> save(Person by, List<Entry> entries) {
        estates.lockForLister(by);
        Pass pass = new Pass(by);
        byThing(entries).forEach(pass::save);
        return pass.faults.reasons();
    }

    private static List<List<Entry>> byThing(List<Entry> entries) {
        List<List<Entry>> things = new ArrayList<>();
        for (Entry entry : entries) {
            if (things.isEmpty() || !entry.sameAsBefore()) {
                things.add(new ArrayList<>());
            }
            things.get(things.size() - 1).add(entry);
        }
        return things;
    }

    /** The list as it stands while one form is worked through. */
    private final class Pass {
        private final Person by;
        private final Faults faults = new Faults();
        private final Map<UUID, Item> listed = new HashMap<>();
        private final Map<String, UUID> itemByName = new HashMap<>();
        private final Set<String> setNames = new HashSet<>();
        private final Map<UUID, Integer> photoCounts = new HashMap<>();

        Pass(Person by) {
            this.by = by;
            for (Item item : items.all(by.estateId())) {
                listed.put(item.id(), item);
                if (!UnnamedItems.isUnnamed(item)) {
                    itemByName.put(Faults.nameKey(item.name()), item.id());
                }
                setNames.add(Faults.nameKey(item.set()));
            }
            album.index(by.estateId()).forEach((item, photos) -> photoCounts.put(item, photos.size()));
        }

        void save(List<Entry> thing) {
            int earlierFaults = faults.reasons().size();
            thing.stream().filter(entry -> !isWaiting(entry)).forEach(this::reportOvertaken);
            List<Entry> waiting = thing.stream().filter(this::isWaiting).toList();
            List<UUID> kept = waiting.stream()
                    .filter(entry -> !entry.removed())
                    .map(Entry::item)
                    .toList();
            if (!kept.isEmpty()) {
                Entry naming = entryWithTheName(waiting);
                String field = Entry.field(naming.item());
                String name = naming.name().isBlank() ? "" : faults.name(field, naming.name());
                UUID keeper = keeper(kept, name, naming.sameAsNamesake(), field);
                if (faults.reasons().size() > earlierFaults) {
                    return;
                }
                if (!name.isEmpty() && kept.contains(keeper)) {
                    edits.change(by, keeper, stored -> stored.name = name);
                    itemByName.put(Faults.nameKey(name), keeper);
                }
                kept.stream().filter(item -> !item.equals(keeper)).forEach(item -> join(item, keeper));
            }
            waiting.stream().filter(Entry::removed).forEach(entry -> edits.remove(by, entry.item()));
        }

        private boolean isWaiting(Entry entry) {
            Item item = listed.get(entry.item());
            return item != null && UnnamedItems.isUnnamed(item);
        }

        /**
         * The item was named or removed after the page was opened. The fault quotes the typed name, since its field is
         * no longer shown.
         */
        private void reportOvertaken(Entry entry) {
            Item item = listed.get(entry.item());
            String typed = new Faults().optionalName("", entry.name());
            UUID namesake = itemByName.get(Faults.nameKey(typed));
            boolean doneAlready = item == null
                    ? entry.removed() || namesake != null
                    : item.id().equals(namesake);
            if (item != null && (entry.removed() || entry.sameAsBefore()) && !doneAlready) {
                faults.add(Entry.field(entry.item()), "naming_changed_tick", item.name());
            }
            if (typed.isEmpty() || doneAlready) {
                return;
            }
            if (item == null) {
                faults.add(Entry.field(entry.item()), "naming_gone", typed);
            } else {
                faults.add(Entry.field(entry.item()), "naming_changed", item.name(), typed);
            }
        }

        /** The name may stand at any of a thing's photos. */
        private Entry entryWithTheName(List<Entry> thing) {
            List<Entry> named =
                    thing.stream().filter(entry -> !entry.name().isBlank()).toList();
            Entry first = (named.isEmpty() ? thing : named).get(0);
            named.stream()
                    .filter(other -> !Faults.nameKey(other.name()).equals(Faults.nameKey(first.name())))
                    .forEach(other ->
                            faults.add(Entry.field(other.item()), "naming_two_names", first.name(), other.name()));
            return first;
        }

        /** The item that is to have the name and all the photos. */
        private UUID keeper(List<UUID> kept, String name, boolean sameAsNamesake, String field) {
            String key = Faults.nameKey(name);
            UUID namesake = itemByName.get(key);
            UUID keeper = sameAsNamesake ? Objects.requireNonNullElse(namesake, kept.get(0)) : kept.get(0);
            boolean placeholderOfAnother = listed.values().stream()
                    .anyMatch(item ->
                            item.name().equalsIgnoreCase(name) && !item.id().equals(keeper));
            if (!name.isEmpty()
                    && (setNames.contains(key) || placeholderOfAnother || (namesake != null && !sameAsNamesake))) {
                faults.add(field, "item_duplicate", name);
            }
            int photos =
                    kept.stream().mapToInt(this::photoCount).sum() + (kept.contains(keeper) ? 0 : photoCount(keeper));
            if (photos > Album.MOST_PER_ITEM) {
                faults.add(field, "photos_limit", Album.MOST_PER_ITEM);
            }
            return keeper;
        }

        private void join(UUID item, UUID keeper) {
            album.moveAll(by, item, keeper);
            photoCounts.merge(keeper, photoCount(item), Integer::sum);
            edits.remove(by, item);
        }

        private int photoCount(UUID item) {
            return photoCounts.getOrDefault(item, 0);
        }
    }
}
