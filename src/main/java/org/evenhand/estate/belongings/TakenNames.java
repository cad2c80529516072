package org.evenhand.estate.belongings;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.text.Faults;

/** Keeps items and sets tellable apart by name, since a name is all that a sheet or a printed list has. */
final class TakenNames {
    private final Set<String> items = new HashSet<>();
    private final Set<String> sets = new HashSet<>();

    TakenNames(List<Item> present) {
        present.forEach(this::take);
    }

    void claim(Item item, Faults faults, String suffix) {
        String name = Faults.nameKey(item.name());
        if (items.contains(name) || sets.contains(name)) {
            faults.add("name" + suffix, "item_duplicate", item.name());
        }
        take(item);
        if (!item.set().isEmpty() && items.contains(Faults.nameKey(item.set()))) {
            faults.add("set" + suffix, "item_set_name", item.set());
        }
    }

    private void take(Item item) {
        items.add(Faults.nameKey(item.name()));
        if (!item.set().isEmpty()) {
            sets.add(Faults.nameKey(item.set()));
        }
    }
}
