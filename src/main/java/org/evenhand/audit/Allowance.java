package org.evenhand.audit;

import jakarta.persistence.EntityManager;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.HandoverFact;
import org.evenhand.record.third.ItemFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How often one person may do an act that can be repeated at will. Each is far above real use, and keeps one person from
 * making the record too large to check. They start afresh when valuation opens.
 */
enum Allowance {
    /** Only taking a tick back is counted, since a thing cannot be ticked again until that is done. */
    TICKS(500, Set.of(HandoverFact.Unticked.class)),
    QUESTIONS(300, Set.of(ItemFact.Asked.class)),
    NOTES(300, Set.of(ItemFact.Flagged.class)),
    SEALS(200, Set.of(ValuationFact.Sealed.class)),
    OFFERS(300, Set.of(ReviewFact.Proposed.class)),
    ANSWERS(1_000, Set.of(ReviewFact.Accepted.class, ReviewFact.Objected.class)),
    OPENINGS(200, Set.of(ValuesFact.Opened.class, ValuesFact.Asked.class, ValuesFact.Answered.class)),
    STORIES(500, Set.of(ItemFact.StoryTold.class)),
    REQUESTS(500, Set.of(LeftoverFact.Asked.class, LeftoverFact.Objected.class, ClearingFact.Wished.class)),
    SIGNATURES(100, Set.of(AgreementFact.Unsigned.class)),
    PROXIES(50, Set.of(ProxyFact.Named.class, ProxyFact.Suggested.class)),
    PAYMENTS(1_000, Set.of(AccountFact.Received.class));

    /**
     * A larger event counts as several. The longest note is smaller than this, but an offer of a thousand pieces is
     * not.
     */
    private static final int BYTES_COUNTED_AS_ONE = 10_000;

    private final int most;
    private final Set<Class<? extends Fact>> kinds;

    Allowance(int most, Set<Class<? extends Fact>> kinds) {
        this.most = most;
        this.kinds = kinds;
    }

    /** @throws Refusal if the event is one too many, which undoes the act */
    static void count(EntityManager database, StoredEvent event, Class<? extends Fact> kind, @Nullable UUID actor) {
        if (kind == ValuationFact.Opened.class) {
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
