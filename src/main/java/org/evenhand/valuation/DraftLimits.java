package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.platform.database.AdvisoryLocks;
import org.evenhand.record.Canonical;
import org.evenhand.text.FieldRefusal;
import org.jspecify.annotations.Nullable;

/** An heir's changes to the limits in their draft, other than how many of an item they would take. */
@ApplicationScoped
@Transactional
public class DraftLimits {
    private final AdvisoryLocks locks;

    DraftLimits(AdvisoryLocks locks) {
        this.locks = locks;
    }

    /** Replaces a limit on the very same things. */
    public void addGroup(Person heir, DraftGroup group, List<ListedLot> lots, String field) {
        StoredDraftLimits stored = lock(heir);
        List<ListedLot> members = group.members(lots);
        if (members.isEmpty()) {
            throw FieldRefusal.at(field, "limits_pick_some");
        }
        List<DraftGroup> groups = new ArrayList<>(stored.groups());
        groups.removeIf(other ->
                other.members(lots).equals(members) || other.members(lots).isEmpty());
        Set<UUID> grouped = groups.stream()
                .flatMap(other -> other.members(lots).stream())
                .map(ListedLot::id)
                .collect(Collectors.toSet());
        for (ListedLot lot : members) {
            if (grouped.contains(lot.id())) {
                throw FieldRefusal.at(field, "limits_in_two", lot.name());
            }
        }
        groups.add(group);
        store(stored, groups);
    }

    public void removeGroup(Person heir, String groupId) {
        changeGroups(
                heir,
                groups -> groups.stream()
                        .filter(group -> !group.id().toString().equals(groupId))
                        .toList());
    }

    void changeGroups(Person heir, UnaryOperator<List<DraftGroup>> change) {
        StoredDraftLimits stored = lock(heir);
        store(stored, change.apply(stored.groups()));
    }

    /** Takes the place of every group that has any of these lots. One that stood for the same whole room still does. */
    public void putGroup(Person heir, List<ListedLot> members, int most, List<ListedLot> lots) {
        StoredDraftLimits stored = lock(heir);
        List<DraftGroup> groups = new ArrayList<>(stored.groups());
        DraftGroup group = groups.stream()
                .filter(other -> other.members(lots).equals(members))
                .map(same -> new DraftGroup(same.id(), same.room(), same.picked(), most))
                .findFirst()
                .orElseGet(() ->
                        DraftGroup.ofPicked(members.stream().map(ListedLot::id).toList(), most));
        groups.removeIf(other -> !Collections.disjoint(other.members(lots), members));
        groups.add(group);
        store(stored, groups);
    }

    /** @param hundredths null for no limit */
    public void setMostToPay(Person heir, @Nullable Long hundredths) {
        StoredDraftLimits stored = lock(heir);
        stored.mostToPay = hundredths;
        stored.persist();
    }

    private StoredDraftLimits lock(Person heir) {
        locks.take(heir.seat());
        return StoredDraftLimits.of(heir);
    }

    private static void store(StoredDraftLimits stored, List<DraftGroup> groups) {
        stored.groups = Canonical.bytes(groups);
        stored.persist();
    }
}
