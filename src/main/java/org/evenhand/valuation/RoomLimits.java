package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.RoomsMayChange;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.ValuationOpened;

/** Keeps the heirs' limits on rooms with their things while the list changes. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RoomLimits {
    private final People people;
    private final Items items;
    private final DraftLimits limits;

    RoomLimits(People people, Items items, DraftLimits limits) {
        this.people = people;
        this.items = items;
        this.limits = limits;
    }

    void pin(@Observes RoomsMayChange event) {
        change(
                event.estateId(),
                group -> group.picked().isEmpty(),
                (groups, lots) ->
                        groups.stream().map(group -> group.pinned(lots)).toList());
    }

    /** A limit takes in a room's new things only when a round opens, because every heir then checks and seals again. */
    void admitNewcomers(@Observes ValuationOpened event) {
        change(event.estateId(), group -> group.room() != null, (groups, lots) -> {
            List<DraftGroup> pinned =
                    groups.stream().map(group -> group.pinned(lots)).toList();
            Set<UUID> taken = new HashSet<>();
            pinned.forEach(group -> taken.addAll(group.picked()));
            List<DraftGroup> grown = new ArrayList<>();
            for (DraftGroup group : pinned) {
                DraftGroup larger = group.withNewcomers(lots, taken);
                taken.addAll(larger.picked());
                grown.add(larger);
            }
            return grown;
        });
    }

    private void change(
            UUID estateId,
            Predicate<DraftGroup> concerned,
            BiFunction<List<DraftGroup>, List<ListedLot>, List<DraftGroup>> change) {
        List<Person> heirs = people.heirs(estateId).stream()
                .filter(heir -> StoredDraftLimits.of(heir).groups().stream().anyMatch(concerned))
                .toList();
        if (!heirs.isEmpty()) {
            List<ListedLot> lots = items.lots(estateId);
            heirs.forEach(heir -> limits.changeGroups(heir, groups -> change.apply(groups, lots)));
        }
    }
}
