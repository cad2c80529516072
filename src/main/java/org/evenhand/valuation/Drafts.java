package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.platform.database.AdvisoryLocks;
import org.evenhand.sheets.Decimals;
import org.evenhand.text.Refusal;

/**
 * Each heir's private working copy. It is saved in any phase and without the estate's lock: a draft decides nothing,
 * and what someone has typed must never be turned away.
 */
@ApplicationScoped
@Transactional
public class Drafts {
    /** In place of the page that wrote an entry. */
    private static final String RATED_TOGETHER = "together";

    private final EntityManager database;
    private final AdvisoryLocks locks;

    Drafts(EntityManager database, AdvisoryLocks locks) {
        this.database = database;
        this.locks = locks;
    }

    /** A page on which values were typed, and the draft's revision when it was shown. */
    public record Page(String id, long revision) {
        private static final long NOW = Long.MAX_VALUE;

        /** For values that the heir has chosen this very moment, and which so replace whatever is stored. */
        public static Page current(String id) {
            return new Page(id, NOW);
        }
    }

    public Draft of(Person heir) {
        List<StoredDraftEntry.Row> entries = StoredDraftEntry.of(heir);
        StoredDraftLimits limits = StoredDraftLimits.of(heir);
        return new Draft(
                entries.stream()
                        .filter(entry -> !entry.typed().isEmpty())
                        .collect(Collectors.toMap(entry -> entry.lotId(), entry -> new BigDecimal(entry.typed()))),
                entries.stream().mapToLong(entry -> entry.revision()).max().orElse(0),
                limits.groups(),
                limits.mostToPay,
                limits.fromAppraisals);
    }

    /**
     * Saves every value that can be read, even when others cannot.
     *
     * @param typed by question; blank clears a value
     * @return what was not saved and why, by question
     */
    public Map<UUID, String> save(Person heir, Map<UUID, String> typed, Page page) {
        lock(heir);
        Map<UUID, StoredDraftEntry.Row> newer =
                page.revision() == Page.NOW ? Map.of() : byQuestion(StoredDraftEntry.since(heir, page.revision()));
        Map<UUID, String> values = new HashMap<>();
        Map<UUID, String> refused = new LinkedHashMap<>();
        typed.forEach((lot, text) -> {
            StoredDraftEntry.Row entry = newer.get(lot);
            try {
                String value = normalized(text);
                if (entry != null
                        && !entry.typed().equals(value)
                        && !entry.writer().equals(page.id())) {
                    throw new Refusal("value_conflict", entry.typed());
                }
                values.put(lot, value);
            } catch (Refusal refusal) {
                refused.put(lot, refusal.getMessage());
            }
        });
        write(heir, values, page.id());
        return refused;
    }

    /** A typed number as it is stored and shown again. */
    public static String normalized(String typed) {
        return typed.isBlank() ? "" : plain(Decimals.parse(typed));
    }

    public void replace(Person heir, Map<UUID, BigDecimal> values) {
        Map<UUID, String> changes = new HashMap<>();
        values.forEach((lot, value) -> changes.put(lot, plain(value)));
        lock(heir);
        write(heir, changes, "");
    }

    public Optional<UUID> lastAnswered(Person heir) {
        return StoredDraftEntry.latest(heir).map(StoredDraftEntry.Row::lotId);
    }

    /**
     * Gives one rating to those of the lots that have no value.
     *
     * @return the revision by which it can be undone
     */
    public long rateTheRest(Estate estate, Person heir, List<ListedLot> lots, int rating) {
        lock(heir);
        Draft draft = of(heir);
        RatingScale scale = RatingScale.of(estate, draft);
        write(
                heir,
                lots.stream()
                        .filter(lot -> !draft.hasValue(lot))
                        .collect(Collectors.toMap(
                                ListedLot::id, lot -> plain(scale.numbers(lot).get(rating)))),
                RATED_TOGETHER);
        return draft.revision() + 1;
    }

    /** What the heir has changed since then stays. */
    public void undoTheRest(Person heir, long revision) {
        lock(heir);
        write(
                heir,
                StoredDraftEntry.of(heir).stream()
                        .filter(entry ->
                                entry.revision() == revision && entry.writer().equals(RATED_TOGETHER))
                        .collect(Collectors.toMap(entry -> entry.lotId(), entry -> "")),
                "");
    }

    /** Fills in what the heir has not valued. What they have rated keeps its rating, which now follows the appraisal. */
    public void startFromAppraisals(Estate estate, Person heir, List<ListedLot> lots) {
        lock(heir);
        Map<UUID, StoredDraftEntry.Row> stored = byQuestion(StoredDraftEntry.of(heir));
        StoredDraftLimits limits = StoredDraftLimits.of(heir);
        RatingScale before = new RatingScale(estate.amounts(), estate.ratingUnit(), limits.fromAppraisals);
        RatingScale after = new RatingScale(estate.amounts(), estate.ratingUnit(), true);
        Map<UUID, String> changes = new HashMap<>();
        for (ListedLot lot : lots) {
            StoredDraftEntry.Row entry = stored.get(lot.id());
            if (entry == null || entry.typed().isEmpty()) {
                lot.appraisal()
                        .ifPresent(amount ->
                                changes.put(lot.id(), plain(estate.amounts().decimal(amount))));
            } else {
                int rating = before.numbers(lot).indexOf(new BigDecimal(entry.typed()));
                if (rating >= 0 && !limits.fromAppraisals) {
                    changes.put(lot.id(), plain(after.numbers(lot).get(rating)));
                }
            }
        }
        limits.fromAppraisals = true;
        limits.persist();
        write(heir, changes, "");
    }

    private void lock(Person heir) {
        NotAllowed.unless(heir.role().inherits());
        locks.take(heir.seat());
    }

    private static Map<UUID, StoredDraftEntry.Row> byQuestion(List<StoredDraftEntry.Row> entries) {
        return entries.stream().collect(Collectors.toMap(StoredDraftEntry.Row::lotId, entry -> entry));
    }

    /**
     * One statement, however many values. Those that are as stored keep their revision and their writer. The caller holds
     * the lock, so the revision is a new one.
     */
    private void write(Person heir, Map<UUID, String> changes, String writer) {
        if (changes.isEmpty()) {
            return;
        }
        database.createNativeQuery("""
                        insert into draft_entry (seat, heir_id, revision, writer, lot_id, typed)
                        select ?1, ?2, (select coalesce(max(revision), 0) + 1 from draft_entry where seat = ?1), ?3, *
                        from unnest(cast(?4 as uuid[]), cast(?5 as text[])) as sent (lot, typed)
                        where typed <> coalesce((select typed from draft_entry where seat = ?1 and lot_id = lot), '')
                        on conflict (seat, lot_id) do update
                        set typed = excluded.typed, revision = excluded.revision, writer = excluded.writer""")
                .setParameter(1, heir.seat())
                .setParameter(2, heir.id())
                .setParameter(3, writer)
                .setParameter(4, changes.keySet().stream().map(UUID::toString).toArray(String[]::new))
                .setParameter(5, changes.values().toArray(String[]::new))
                .executeUpdate();
    }

    static String plain(BigDecimal value) {
        return Decimals.format(value.stripTrailingZeros());
    }
}
