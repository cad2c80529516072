package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Each heir's private working copy. It is saved in any phase and without the estate's lock: a draft decides nothing,
 * and what someone has typed must never be turned away.
 */
@ApplicationScoped
@Transactional
public class Drafts {
    /** In place of the page that wrote an entry. */
    private static final String RATED_TOGETHER = "together";

    private final AdvisoryLocks locks;

    Drafts(AdvisoryLocks locks) {
        this.locks = locks;
    }

    /**
     * How a question stands once an answer to it has been heard.
     *
     * @param typed the answer that counts
     * @param inConflict whether the heir has to choose between it and another
     * @param refusal why the answer could not be read; null if it could
     */
    public record Standing(
            String typed,
            long revision,
            boolean inConflict,
            @Nullable Message refusal) {
        @Override
        public String toString() {
            return "Standing";
        }
    }

    public Draft of(Person heir) {
        List<DraftEntry> entries = StoredDraftEntry.of(heir);
        StoredDraftLimits limits = StoredDraftLimits.of(heir);
        return new Draft(
                entries.stream()
                        .filter(entry -> !entry.typed().isEmpty())
                        .collect(Collectors.toMap(DraftEntry::question, entry -> new BigDecimal(entry.typed()))),
                entries.stream()
                        .filter(entry -> !entry.rivalsText().isEmpty())
                        .collect(Collectors.toMap(DraftEntry::question, DraftEntry::rivals)),
                entries.stream().mapToLong(DraftEntry::revision).max().orElse(0),
                limits.groups(),
                limits.mostToPay,
                limits.fromAppraisals);
    }

    /** Hears every answer that can be read, even when others cannot. Both maps are by question. */
    public Map<UUID, Standing> save(Person heir, Map<UUID, Answer> answers) {
        if (answers.isEmpty()) {
            return Map.of();
        }
        lock(heir);
        Map<UUID, DraftEntry> entries = byQuestion(StoredDraftEntry.about(heir, answers.keySet()));
        Map<UUID, DraftEntry> changed = new HashMap<>();
        Faults faults = new Faults();
        answers.forEach((question, answer) -> {
            DraftEntry before = entries.computeIfAbsent(question, DraftEntry::unanswered);
            String value = faults.read(question.toString(), () -> normalized(answer.typed()));
            String beforeTyping = answer.beforeTyping();
            if (value == null && beforeTyping != null && before.writer().equals(answer.writer())) {
                value = new Faults().read("", () -> normalized(beforeTyping));
            }
            DraftEntry after = value == null ? before : before.after(answer, value);
            if (after != before) {
                changed.put(question, after);
            }
        });
        long revision = StoredDraftEntry.write(heir, List.copyOf(changed.values()));
        entries.putAll(changed);
        Map<UUID, Standing> standings = new HashMap<>();
        entries.forEach((question, entry) -> standings.put(
                question,
                new Standing(
                        entry.typed(),
                        changed.containsKey(question) ? revision : entry.revision(),
                        !entry.rivalsText().isEmpty(),
                        faults.reasons().get(question.toString()))));
        return standings;
    }

    /** A typed number as it is stored and shown again. */
    private static String normalized(String typed) {
        return typed.isBlank() ? "" : plain(Decimals.parse(typed));
    }

    public void replace(Person heir, Map<UUID, BigDecimal> values) {
        Map<UUID, String> changes = new HashMap<>();
        values.forEach((lot, value) -> changes.put(lot, plain(value)));
        lock(heir);
        write(heir, changes, "");
    }

    public Optional<UUID> lastAnswered(Person heir) {
        return StoredDraftEntry.latest(heir).map(DraftEntry::question);
    }

    /** Gives one rating to those of the lots that have no value.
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
                        .collect(Collectors.toMap(DraftEntry::question, entry -> "")),
                "");
    }

    /** Fills in what the heir has not valued. What they have rated keeps its rating, which now follows the appraisal. */
    public void startFromAppraisals(Estate estate, Person heir, List<ListedLot> lots) {
        lock(heir);
        Map<UUID, DraftEntry> stored = byQuestion(StoredDraftEntry.of(heir));
        StoredDraftLimits limits = StoredDraftLimits.of(heir);
        RatingScale before = new RatingScale(estate.amounts(), estate.ratingUnit(), limits.fromAppraisals);
        RatingScale after = new RatingScale(estate.amounts(), estate.ratingUnit(), true);
        Map<UUID, String> changes = new HashMap<>();
        for (ListedLot lot : lots) {
            DraftEntry entry = stored.get(lot.id());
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

    private static Map<UUID, DraftEntry> byQuestion(List<DraftEntry> entries) {
        return entries.stream().collect(Collectors.toMap(DraftEntry::question, entry -> entry));
    }

    /** Values that are as stored keep their revision and their writer. The caller holds the lock. */
    private static void write(Person heir, Map<UUID, String> values, String writer) {
        Map<UUID, DraftEntry> stored = byQuestion(StoredDraftEntry.about(heir, values.keySet()));
        List<DraftEntry> changed = new ArrayList<>();
        values.forEach((question, value) -> {
            DraftEntry entry = stored.computeIfAbsent(question, DraftEntry::unanswered);
            if (!entry.typed().equals(value)) {
                changed.add(entry.filledWith(value, writer));
            }
        });
        StoredDraftEntry.write(heir, changed);
    }

    static String plain(BigDecimal value) {
        return Decimals.format(value.stripTrailingZeros());
    }
}
