package org.evenhand.valuation;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.platform.database.AdvisoryLocks;
import org.evenhand.record.Canonical;
import org.evenhand.sheets.Decimals;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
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

    /** Three entries that are about the whole draft, and hold JSON. As entries they count towards its revision. */
    private static final UUID SECOND_LOOK = UUID.nameUUIDFromBytes("second look".getBytes(UTF_8));

    private static final UUID LEFT_OUT = UUID.nameUUIDFromBytes("left out of the second look".getBytes(UTF_8));

    private static final UUID MONEY_INSTEAD = UUID.nameUUIDFromBytes("money instead".getBytes(UTF_8));

    private final AdvisoryLocks locks;

    Drafts(AdvisoryLocks locks) {
        this.locks = locks;
    }

    /** Favourites that the heir has since said they do not want. They keep their place, in case that was a slip of the finger. */
    record LeftOut(List<UUID> lots) {
        static List<UUID> in(@Nullable String json) {
            return json == null || json.isEmpty()
                    ? List.of()
                    : Canonical.read(json.getBytes(UTF_8), LeftOut.class).lots();
        }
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
        Map<UUID, String> typed = entries.stream()
                .filter(entry -> !entry.typed().isEmpty())
                .collect(Collectors.toMap(DraftEntry::question, DraftEntry::typed, (one, other) -> one, HashMap::new));
        SecondLook look = lookIn(typed.remove(SECOND_LOOK));
        List<UUID> leftOut = LeftOut.in(typed.remove(LEFT_OUT));
        String money = typed.remove(MONEY_INSTEAD);
        return new Draft(
                Draft.numbersOf(typed),
                Draft.spareOf(typed),
                entries.stream()
                        .filter(entry -> !entry.rivalsText().isEmpty())
                        .collect(Collectors.toMap(DraftEntry::question, DraftEntry::rivals)),
                entries.stream().mapToLong(DraftEntry::revision).max().orElse(0),
                limits.groups(),
                limits.mostToPay,
                limits.fromAppraisals,
                look.keeping(lot -> !leftOut.contains(lot)),
                money == null ? null : Canonical.read(money.getBytes(UTF_8), MoneyInstead.class));
    }

    /** The draft, which nobody else can change until the caller's transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Draft locked(Person heir) {
        lock(heir);
        return of(heir);
    }

    public void setLook(Person heir, SecondLook look) {
        lock(heir);
        write(heir, Map.of(SECOND_LOOK, look.favourites().isEmpty() ? "" : json(look), LEFT_OUT, ""), "");
    }

    /** @param choice null to have the rest of the draft count again */
    public void setMoneyInstead(Person heir, @Nullable MoneyInstead choice) {
        lock(heir);
        write(heir, Map.of(MONEY_INSTEAD, choice == null ? "" : json(choice)), "");
    }

    private static SecondLook lookIn(@Nullable String json) {
        return json == null || json.isEmpty()
                ? SecondLook.NONE
                : Canonical.read(json.getBytes(UTF_8), SecondLook.class);
    }

    private static String json(Record content) {
        return new String(Canonical.bytes(content), UTF_8);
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
        leaveOutOfTheLook(
                heir,
                changed.values().stream()
                        .filter(entry -> !entry.typed()
                                .equals(Objects.requireNonNull(entries.get(entry.question()))
                                        .typed()))
                        .collect(Collectors.toMap(DraftEntry::question, DraftEntry::typed)));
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

    /** A thing is no favourite while the heir's later answer is that they do not want it. The caller holds the lock. */
    private void leaveOutOfTheLook(Person heir, Map<UUID, String> changes) {
        Map<UUID, String> stored = StoredDraftEntry.about(heir, List.of(SECOND_LOOK, LEFT_OUT)).stream()
                .collect(Collectors.toMap(DraftEntry::question, DraftEntry::typed));
        List<UUID> before = LeftOut.in(stored.get(LEFT_OUT));
        List<UUID> after = lookIn(stored.get(SECOND_LOOK)).order().stream()
                .filter(lot -> changes.containsKey(lot)
                        ? Set.of("0", RatingScale.SPARE).contains(changes.get(lot))
                        : before.contains(lot))
                .toList();
        if (!after.equals(before)) {
            write(heir, Map.of(LEFT_OUT, json(new LeftOut(after))), "");
        }
    }

    /** A typed answer as it is stored and shown again. */
    private static String normalized(String typed) {
        return typed.isBlank()
                ? ""
                : typed.equals(RatingScale.SPARE) ? typed : RatingScale.plain(Decimals.parse(typed));
    }

    /** @param answers by question, as {@link Draft#typed} gives them */
    public void replace(Person heir, Map<UUID, String> answers) {
        lock(heir);
        leaveOutOfTheLook(heir, write(heir, answers, ""));
    }

    public Optional<UUID> lastAnswered(Person heir) {
        return StoredDraftEntry.latest(heir).map(DraftEntry::question);
    }

    /** Gives one rating to those of the lots that have no value.
     *
     * @return the revision by which it can be undone
     */
    public long rateTheRest(Estate estate, Person heir, List<ListedLot> lots, Rating rating) {
        Draft draft = locked(heir);
        RatingScale scale = draft.scale(estate);
        write(
                heir,
                lots.stream()
                        .filter(lot -> !draft.isAnswered(lot))
                        .collect(Collectors.toMap(ListedLot::id, lot -> scale.answer(lot, rating))),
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
        Draft draft = locked(heir);
        RatingScale before = draft.scale(estate);
        RatingScale after = new RatingScale(before.amounts(), before.unit(), true, before.hasSpare());
        Map<UUID, String> changes = new HashMap<>();
        for (ListedLot lot : lots) {
            if (draft.hasValue(lot)) {
                before.ratingOf(lot, draft.typed(lot.id()))
                        .ifPresent(rating -> changes.put(lot.id(), after.answer(lot, rating)));
            } else {
                lot.appraisal()
                        .ifPresent(amount -> changes.put(
                                lot.id(), RatingScale.plain(estate.amounts().decimal(amount))));
            }
        }
        StoredDraftLimits limits = StoredDraftLimits.of(heir);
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

    /** Returns the values that it changed. The others keep their revision and their writer. The caller holds the lock. */
    private static Map<UUID, String> write(Person heir, Map<UUID, String> values, String writer) {
        Map<UUID, DraftEntry> stored = byQuestion(StoredDraftEntry.about(heir, values.keySet()));
        List<DraftEntry> changed = new ArrayList<>();
        values.forEach((question, value) -> {
            DraftEntry entry = stored.computeIfAbsent(question, DraftEntry::unanswered);
            if (!entry.typed().equals(value)) {
                changed.add(entry.filledWith(value, writer));
            }
        });
        StoredDraftEntry.write(heir, changed);
        return changed.stream().collect(Collectors.toMap(DraftEntry::question, DraftEntry::typed));
    }
}
