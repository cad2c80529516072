package org.evenhand.audit;

import jakarta.persistence.EntityManager;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Kind;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How often one person may do an act that can be repeated at will. Each is far above real use, and keeps one person from
 * making the record too large to check. They start afresh when valuation opens.
 */
enum Allowance {
    /** Only taking a tick back is counted, since without that each thing can be ticked just once. */
    TICKS(500, Kind.HANDOVER_UNTICKED),
    QUESTIONS(300, Kind.ITEM_ASKED),
    NOTES(300, Kind.ITEM_FLAGGED),
    SEALS(200, Kind.VALUATION_SEALED),
    OFFERS(300, Kind.REVIEW_PROPOSED),
    ANSWERS(1_000, Kind.REVIEW_ACCEPTED, Kind.REVIEW_OBJECTED),
    OPENINGS(200, Kind.VALUES_OPENED);

    /** The longest note stays below this. An offer of a thousand pieces does not. */
    private static final int BYTES_COUNTED_AS_ONE = 10_000;

    private final int most;
    private final Set<Kind> kinds;

    Allowance(int most, Kind... kinds) {
        this.most = most;
        this.kinds = Set.of(kinds);
    }

    /** @throws Refusal if the event is one too many, which undoes the act */
    static void count(EntityManager database, StoredEvent event, Kind kind, @Nullable UUID actor) {
        if (kind == Kind.VALUATION_OPENED) {
            database.createNativeQuery("delete from allowance where estate_id = ?1")
                    .setParameter(1, event.estateId)
                    .executeUpdate();
        }
        for (Allowance allowance : values()) {
            if (actor != null && allowance.kinds.contains(kind)) {
                allowance.use(database, event, actor);
            }
        }
    }

    private void use(EntityManager database, StoredEvent event, UUID actor) {
        Object used = database.createNativeQuery("""
                        insert into allowance (estate_id, actor, act, used) values (?1, ?2, ?3, ?4)
                        on conflict (estate_id, actor, act) do update set used = allowance.used + excluded.used
                        returning used""")
                .setParameter(1, event.estateId)
                .setParameter(2, actor)
                .setParameter(3, name())
                .setParameter(4, 1 + event.body.length / BYTES_COUNTED_AS_ONE)
                .getSingleResult();
        if (((Number) used).intValue() > most) {
            throw new Refusal("allowance_" + name().toLowerCase(Locale.ROOT), most);
        }
    }
}
