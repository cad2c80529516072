package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/** Follows an intact chain and checks that each step of the division rests on the steps before it. */
public final class Replay {
    private static final Set<String> TOPICS_AFTER_FINAL = Set.of("access", "values", "handover", "deletion", "further");

    private final Map<UUID, String> commitments = new HashMap<>();
    private final Actors actors = new Actors();
    private final Map<String, Integer> placesOfCommitments = new HashMap<>();
    private final List<DiscardedResult> discarded = new ArrayList<>();
    private final Map<String, SecondFacts.Wording> mended = new HashMap<>();
    private int roundsOpened;
    private @Nullable Round round;
    private Optional<String> draw = Optional.empty();
    private @Nullable Closing closing;
    private boolean running;
    private @Nullable UUID startedRun;
    private Round.@Nullable Result finished;
    private @Nullable Step longerSearch;
    private @Nullable ReviewReplay review;
    private @Nullable Ending ending;

    /**
     * What a final estate's openings are held against.
     *
     * @param places by commitment, the number of the event that made it
     */
    record Ending(
            Round round,
            Closing closing,
            Round.Result result,
            Facts.Shared shared,
            Round.End end,
            Map<String, Integer> places) {
        int placeOf(String commitment) {
            return Objects.requireNonNull(places.get(commitment));
        }
    }

    private Replay() {}

    /**
     * @param events as {@link Chain#check} gives them
     * @throws Mismatch at the first event that the rules do not allow
     */
    public static Replay of(List<Event> events) {
        Replay replay = new Replay();
        events.forEach(event -> replay.follow(new Step(event)));
        return replay;
    }

    /** The computed result that counts at the end of the chain. */
    public Optional<Facts.Finished> result() {
        return Optional.ofNullable(finished).map(Round.Result::finished);
    }

    /** Oldest first. */
    public List<DiscardedResult> discarded() {
        return List.copyOf(discarded);
    }

    /** How far the draw went for the result that counts, in a sentence. Empty while there is no result. */
    public Optional<String> drawSentence() {
        if (finished == null || round == null) {
            return Optional.empty();
        }
        if (finished.settledLots().isEmpty()) {
            return Optional.of(Texts.get("verify_draw_first"));
        }
        int settled = finished.settledLots().getAsInt();
        String extent = !finished.finished().status().equals(Facts.PROVED)
                ? "none"
                : settled == round.portions() ? "all" : "part";
        return Optional.of(Texts.get("verify_draw_" + extent, settled, round.portions()));
    }

    Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    private void follow(Step step) {
        Kind kind = step.kind();
        step.require((kind == Kind.ESTATE_CREATED) == (step.event().seq() == 1), "verify_sequence");
        step.require(ending == null || TOPICS_AFTER_FINAL.contains(kind.topic()), "verify_after_final");
        actors.follow(step);
        switch (kind) {
            case ITEM_ADDED,
                    ITEM_IMPORTED,
                    ITEM_CHANGED,
                    ITEM_REMOVED,
                    ITEM_PHOTO_REMOVED,
                    RULES_CHANGED,
                    PERSON_ADDED,
                    PERSON_REMOVED,
                    PERSON_SHARES_SET -> step.require(round == null, "verify_frozen");
            case ITEM_MENDED -> mend(step, step.data(SecondFacts.Mended.class));
            case ITEM_PHOTO_ADDED ->
                step.require(
                        round == null
                                || mended.containsKey(
                                        step.event().data().path("item").asText()),
                        "verify_frozen");
            case PERSON_CHANGED ->
                step.require(round == null || keepsNameAndRole(step.event().data()), "verify_frozen");
            case VALUATION_OPENED -> open(step);
            case VALUATION_REOPENED -> reopen(step);
            case VALUATION_SEALED -> seal(step, step.data(Facts.Sealed.class));
            case VALUATION_CLOSED -> close(step);
            case DIVISION_REQUESTED -> request(step);
            case DIVISION_STARTED -> requirePendingRun(step);
            case DIVISION_FAILED -> stop(step);
            case DIVISION_FINISHED -> finish(step);
            case REVIEW_SHARED -> share(step, step.data(Facts.Shared.class));
            case REVIEW_ACCEPTED, REVIEW_OBJECTED -> review(step).answer(step);
            case REVIEW_PROPOSED -> review(step).propose(step);
            case REVIEW_AGREED -> review(step).agree(step);
            case REVIEW_DECLINED -> review(step).decline(step);
            case REVIEW_WITHDRAWN -> review(step).withdraw(step);
            case REVIEW_ADJUSTED -> review(step).adjust(step);
            case ESTATE_FINALIZED -> end(step);
            case VALUES_OPENED -> openValues(step, step.after(ending).round());
            case HANDOVER_TICKED, HANDOVER_UNTICKED, FURTHER_STARTED -> step.after(ending);
            default -> {}
        }
    }

    private static boolean keepsNameAndRole(JsonNode change) {
        return Stream.of("name", "role")
                .allMatch(key -> change.path("before")
                        .path(key)
                        .equals(change.path("after").path(key)));
    }

    /** Each mending starts from the last wording, so the history leads from what was valued to what is signed. */
    private void mend(Step step, SecondFacts.Mended change) {
        SecondFacts.Wording last = mended.put(change.item().toString(), change.after());
        step.require(
                change.before()
                        .equals(last == null ? step.after(round).wordings().get(change.item()) : last),
                "verify_mended");
    }

    private void open(Step step) {
        step.require(round == null, "verify_sequence");
        round = step.event().data().has("rule") ? SecondRound.openedBy(step) : FirstRound.openedBy(step);
        step.require(round.number() == ++roundsOpened, "verify_sequence");
        // Another secret, or a return to the rule that has none, would make reopening a way to draw again.
        step.require(draw.isEmpty() || draw.equals(round.draw()), "verify_secret");
        draw = round.draw();
        actors.admit(step, round);
    }

    private void reopen(Step step) {
        step.after(round);
        discard(step, false);
        round = null;
        commitments.clear();
        mended.clear();
        closing = null;
        running = false;
        startedRun = null;
        longerSearch = null;
    }

    private void discard(Step by, boolean byLongerSearch) {
        if (finished != null) {
            discarded.add(new DiscardedResult(
                    by.event().seq(),
                    by.event().actor().name(),
                    review != null,
                    byLongerSearch,
                    by.event().data().path("reason").asText()));
        }
        finished = null;
        review = null;
    }

    private void seal(Step step, Facts.Sealed sealed) {
        Round frozen = step.after(round);
        UUID heir = step.heirIn(frozen);
        step.require(closing == null, "verify_sequence");
        step.require(frozen.fingerprint().equals(sealed.fingerprint()), "verify_fingerprint");
        commit(step, sealed.commitment());
        commitments.put(heir, sealed.commitment());
    }

    private void close(Step step) {
        Round frozen = step.after(round);
        step.require(closing == null && !commitments.isEmpty(), "verify_sequence");
        closing = new Closing(
                frozen.fingerprint(),
                frozen.heirs().stream()
                        .map(heir -> new Closing.Entry(
                                heir.id(),
                                heir.name(),
                                commitments.containsKey(heir.id()) ? Basis.SEALED : frozen.silence(),
                                commitments.get(heir.id())))
                        .toList());
        frozen.checkClosing(step, closing);
        running = true;
    }

    /** Running again after a proved result could only be a way to choose among equally fair allocations. */
    private void request(Step step) {
        step.require(
                closing != null
                        && !running
                        && (finished == null || !finished.finished().status().equals(Facts.PROVED)),
                "verify_sequence");
        longerSearch = step;
        running = true;
    }

    private void commit(Step step, String commitment) {
        step.requireHash(commitment);
        placesOfCommitments.put(commitment, step.event().seq());
    }

    /** The first event that names the pending run says which it is. */
    private void requirePendingRun(Step step) {
        step.require(running, "verify_sequence");
        if (startedRun == null) {
            startedRun = step.run();
        }
        step.requireRun(startedRun);
    }

    private void stop(Step step) {
        requirePendingRun(step);
        running = false;
        startedRun = null;
    }

    private void finish(Step step) {
        stop(step);
        Closing counted = step.after(closing);
        Round.Result read = step.after(round).result(step, counted);
        Facts.Finished result = read.finished();
        int ranks = counted.takingPart().size();
        String status = result.provedRanks() == ranks ? Facts.PROVED : Facts.BEST_FOUND;
        step.require(
                result.provedRanks() >= 0 && result.provedRanks() <= ranks && status.equals(result.status()),
                "verify_status");
        commit(step, result.allocationCommitment());
        commit(step, result.evidenceCommitment());
        discard(Objects.requireNonNullElse(longerSearch, step), true);
        finished = read;
    }

    private void share(Step step, Facts.Shared allocation) {
        Facts.Finished result = step.after(finished).finished();
        // Sharing twice would undo the agreed changes.
        step.require(review == null && !running, "verify_sequence");
        step.requireHash(allocation.salt());
        step.require(
                allocation.commitment().equals(result.allocationCommitment())
                        && allocation.run().equals(result.run()),
                "verify_shared");
        Round frozen = step.after(round);
        List<UUID> heirs = step.after(closing).takingPart();
        step.require(
                allocation.owners().size() == frozen.portions()
                        && allocation.owners().stream().allMatch(owner -> owner == null || heirs.contains(owner)),
                "verify_event_unreadable");
        review = new ReviewReplay(frozen, step.after(closing), allocation);
    }

    private ReviewReplay review(Step step) {
        step.require(!running, "verify_sequence");
        return step.after(review);
    }

    private void end(Step step) {
        Round.Result result = step.after(finished);
        Round.End end = review(step).end(step);
        Facts.Shared computed = review(step).computed();
        step.require(
                end.status()
                        .equals(
                                end.owners().equals(computed.owners())
                                        ? result.finished().status()
                                        : Facts.ADJUSTED),
                "verify_status");
        ending = new Ending(step.after(round), step.after(closing), result, computed, end, placesOfCommitments);
    }

    private void openValues(Step step, Round frozen) {
        step.require(frozen.disclosure() != Disclosure.NOBODY, "verify_sequence");
        UUID reader = step.event().actor().id();
        step.require(
                frozen.auditor().filter(auditor -> auditor.equals(reader)).isPresent()
                        || (frozen.disclosure() == Disclosure.HEIRS && commitments.containsKey(reader)),
                "verify_actor");
    }
}
