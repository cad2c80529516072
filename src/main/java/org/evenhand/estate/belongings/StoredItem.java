package org.evenhand.estate.belongings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.evenhand.estate.Gone;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "item")
class StoredItem extends PanacheEntityBase {
    @Id
    UUID id;

    UUID estateId;
    int position;
    String name;
    String description;
    String room;

    @Nullable
    Long appraisal;

    boolean appraisedEach;
    int quantity;
    int groupSize;
    String setName;

    @Nullable
    UUID bequestTo;

    @Nullable
    UUID takenBy;

    boolean heldBack;
    String reason;
    String condition;
    boolean notMoney;

    @Nullable
    Instant handedOverAt;

    UUID[] handedOverTo = {};

    static List<StoredItem> in(UUID estateId) {
        return list("estateId = ?1 order by position", estateId);
    }

    /** As plain records. Hibernate would check each entity for changes before every later query. */
    static List<Item> read(String condition, Object... parameters) {
        TypedQuery<Item> query = getEntityManager().createQuery("""
                select id, name, description, room, appraisal, appraisedEach, quantity, groupSize, setName, bequestTo,
                takenBy, heldBack, reason, condition from StoredItem where %s order by position
                """.formatted(condition), Item.class);
        for (int at = 0; at < parameters.length; at++) {
            query.setParameter(at + 1, parameters[at]);
        }
        return query.getResultList();
    }

    static int lastPosition(UUID estateId) {
        return getEntityManager()
                .createQuery("select coalesce(max(position), 0) from StoredItem where estateId = ?1", Integer.class)
                .setParameter(1, estateId)
                .getSingleResult();
    }

    static StoredItem of(UUID estateId, UUID id) {
        return StoredItem.<StoredItem>findByIdOptional(id)
                .filter(item -> item.estateId.equals(estateId))
                .orElseThrow(Gone::new);
    }

    /** {@link #isHandedOverTo} for a whole estate, without loading its items. */
    static BiPredicate<UUID, @Nullable UUID> handOvers(UUID estateId) {
        Set<UUID> whole = new HashSet<>();
        Map<UUID, List<UUID>> parts = new HashMap<>();
        getEntityManager()
                .createQuery(
                        "select id, handedOverAt, handedOverTo from StoredItem where estateId = ?1", Object[].class)
                .setParameter(1, estateId)
                .getResultList()
                .forEach(row -> {
                    if (row[1] != null) {
                        whole.add((UUID) row[0]);
                    }
                    parts.put((UUID) row[0], List.of((UUID[]) row[2]));
                });
        return (item, receiver) -> whole.contains(item)
                || parts.getOrDefault(item, List.of()).contains(Objects.requireNonNullElse(receiver, estateId));
    }

    boolean isHandedOverTo(@Nullable UUID receiver) {
        return quantity == 1 ? handedOverAt != null : List.of(handedOverTo).contains(key(receiver));
    }

    /** @param when null to take the tick back */
    void setHandedOver(@Nullable UUID receiver, @Nullable Instant when) {
        if (quantity == 1) {
            handedOverAt = when;
        } else {
            Stream<UUID> others = Stream.of(handedOverTo).filter(other -> !other.equals(key(receiver)));
            handedOverTo =
                    (when == null ? others : Stream.concat(others, Stream.of(key(receiver)))).toArray(UUID[]::new);
        }
    }

    /** The estate's own id stands for the sell-or-donate list. */
    private UUID key(@Nullable UUID receiver) {
        return Objects.requireNonNullElse(receiver, estateId);
    }

    void adopt(Item item) {
        id = item.id();
        name = item.name();
        description = item.description();
        room = item.room();
        appraisal = item.appraisal();
        appraisedEach = item.appraisedEach();
        quantity = item.quantity();
        groupSize = item.groupSize();
        takenBy = item.takenBy();
        setName = item.set();
        bequestTo = item.bequestTo();
        heldBack = item.heldBack();
        reason = item.reason();
        condition = item.condition();
    }

    Item snapshot() {
        return new Item(
                id,
                name,
                description,
                room,
                appraisal,
                appraisedEach,
                quantity,
                groupSize,
                setName,
                bequestTo,
                takenBy,
                heldBack,
                reason,
                condition);
    }
}
