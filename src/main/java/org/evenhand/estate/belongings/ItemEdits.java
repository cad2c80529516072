package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import java.util.function.Consumer;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Person;
import org.evenhand.platform.database.LoadedRows;
import org.evenhand.record.third.ItemFact;

/**
 * The steps of a change to many items, with the events of a change to one. The caller holds the lock and has checked
 * the whole change, which {@link Items#change} would do anew, against the whole list, for each item.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ItemEdits {
    private final LoadedRows loaded;
    private final Items items;
    private final Trail trail;

    ItemEdits(LoadedRows loaded, Items items, Trail trail) {
        this.loaded = loaded;
        this.items = items;
        this.trail = trail;
    }

    void change(Person by, UUID id, Consumer<StoredItem> edit) {
        StoredItem stored = StoredItem.of(by.estateId(), id);
        Item before = stored.snapshot();
        edit.accept(stored);
        Item after = stored.snapshot();
        if (!after.equals(before)) {
            trail.append(
                    by.estateId(),
                    by.actor(),
                    new ItemFact.Changed(after.name(), before.forRecord(), after.forRecord()));
        }
        forgetLoaded();
    }

    void remove(Person by, UUID id) {
        items.remove(by, id);
        forgetLoaded();
    }

    /** Each event makes Hibernate look through all that it has loaded, which would take quadratic time. */
    private void forgetLoaded() {
        loaded.forget();
    }
}
