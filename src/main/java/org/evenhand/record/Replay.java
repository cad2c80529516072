package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows an intact chain and checks that each step of the division rests on the steps before it. */
public final class Replay {
    private static final Set<String> TOPICS_AFTER_FINAL = Set.of("access", "values", "handover", "deletion");

    private final Map<UUID, String> commitments = new HashMap<>();
    private final Actors actors = new Actors();
    private final Map<String, Integer> placesOfCommitments = new HashMap<>();
    private int round;
    private @Nullable Terms terms;
    private String fingerprint = "";
    private @Nullable Closing closing;
    private boolean running;
    private @Nullable UUID startedRun;
    private Facts.@Nullable Finished finished;
    private @Nullable ReviewReplay review;
    private @Nullable Ending ending;

    /**
     * What a final estate's openings are held against.
     *
     * @param places by commitment, the number of the event that made it
     */
    record Ending(
            Terms terms,
            Closing closing,
            Facts.Finished finished,
            Facts.Shared shared,
            Facts.Finalized finalized,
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
        return Optional.ofNullable(finished);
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
                    ITEM_PHOTO_ADDED,
                    ITEM_PHOTO_REMOVED,
                    RULES_CHANGED,
                    PERSON_ADDED,
                    PERSON_REMOVED,
                    PERSON_SHARES_SET -> step.require(terms == null, "verify_frozen");
            case PERSON_CHANGED ->
                step.require(terms == null || keepsNameAndRole(step.event().data()), "verify_frozen");
            case VALUATION_OPENED -> open(step, step.data(Facts.Opened.class));
            case VALUATION_REOPENED -> reopen(step);
            case VALUATION_SEALED -> seal(step, step.data(Facts.Sealed.class));
            case VALUATION_CLOSED -> close(step, step.data(Facts.Closed.class));
            case DIVISION_REQUESTED -> request(step);
            case DIVISION_STARTED -> requirePendingRun(step);
            case DIVISION_FAILED -> stop(step);
            case DIVISION_FINISHED -> finish(step, step.data(Facts.Finished.class));
            case REVIEW_SHARED -> share(step, step.data(Facts.Shared.class));
            case REVIEW_ACCEPTED, REVIEW_OBJECTED -> review(step).answer(step);
            case REVIEW_PROPOSED -> review(step).propose(step);
            case REVIEW_AGREED -> review(step).agree(step);
            case REVIEW_DECLINED -> review(step).decline(step);
            case REVIEW_WITHDRAWN -> review(step).withdraw(step);
            case REVIEW_ADJUSTED -> review(step).adjust(step);
            case ESTATE_FINALIZED -> end(step, step.data(Facts.Finalized.class));
            case VALUES_OPENED -> openValues(step, step.after(ending).terms());
            case HANDOVER_TICKED, HANDOVER_UNTICKED -> step.after(ending);
            default -> {}
        }
    }

    private static boolean keepsNameAndRole(JsonNode change) {
        return Stream.of("name", "role")
                .allMatch(key -> change.path("before")
                        .path(key)
                        .equals(change.path("after").path(key)));
    }

    private void open(Step step, Facts.Opened opened) {
        step.require(terms == null && opened.terms().round() == round + 1, "verify_sequence");
        step.require(opened.terms().keepTheRule(), "verify_event_unreadable");
        actors.admit(step, opened.terms());
        terms = opened.terms();
        round = terms.round();
        fingerprint = terms.fingerprint();
        step.require(fingerprint.equals(opened.fingerprint()), "verify_fingerprint");
    }

    private void reopen(Step step) {
        step.after(terms);
        terms = null;
        commitments.clear();
        closing = null;
        running = false;
        startedRun = null;
        finished = null;
        review = null;
    }

    private void seal(Step step, Facts.Sealed sealed) {
        UUID heir = step.heirIn(step.after(terms));
        step.require(closing == null, "verify_sequence");
        step.require(fingerprint.equals(sealed.fingerprint()), "verify_fingerprint");
        commit(step, sealed.commitment());
        commitments.put(heir, sealed.commitment());
    }

    private void close(Step step, Facts.Closed closed) {
        Terms frozen = step.after(terms);
        step.require(closing == null && !commitments.isEmpty(), "verify_sequence");
        closing = new Closing(
                fingerprint,
                frozen.heirs().stream()
                        .map(heir -> new Closing.Entry(
                                heir.id(),
                                heir.name(),
                                commitments.containsKey(heir.id())
                                        ? Basis.SEALED
                                        : frozen.rules().silence(),
                                commitments.get(heir.id())))
                        .toList());
        step.require(closing.equals(closed.closing()), "verify_closing");
        step.require(closing.seed().equals(closed.seed()), "verify_seed");
        running = true;
    }

    /** Running again after a proved result could only be a way to choose among equally fair allocations. */
    private void request(Step step) {
        step.require(
                closing != null
                        && !running
                        && (finished == null || !finished.status().equals(Facts.PROVED)),
                "verify_sequence");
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

    private void finish(Step step, Facts.Finished result) {
        stop(step);
        Closing counted = step.after(closing);
        step.require(counted.seed().equals(result.seed()), "verify_seed");
        int ranks = counted.takingPart().size();
        String status = result.provedRanks() == ranks ? Facts.PROVED : Facts.BEST_FOUND;
        step.require(
                result.provedRanks() >= 0 && result.provedRanks() <= ranks && status.equals(result.status()),
                "verify_status");
        commit(step, result.allocationCommitment());
        commit(step, result.evidenceCommitment());
        finished = result;
        review = null;
    }

    private void share(Step step, Facts.Shared allocation) {
        Facts.Finished result = step.after(finished);
        // Sharing twice would undo the agreed changes.
        step.require(review == null && !running, "verify_sequence");
        step.requireHash(allocation.salt());
        step.require(
                allocation.commitment().equals(result.allocationCommitment())
                        && allocation.run().equals(result.run()),
                "verify_shared");
        Terms frozen = step.after(terms);
        List<UUID> heirs = step.after(closing).takingPart();
        step.require(
                allocation.owners().size() == frozen.lots().size()
                        && allocation.owners().stream().allMatch(owner -> owner == null || heirs.contains(owner)),
                "verify_event_unreadable");
        review = new ReviewReplay(frozen, step.after(closing), allocation);
    }

    private ReviewReplay review(Step step) {
        step.require(!running, "verify_sequence");
        return step.after(review);
    }

    private void end(Step step, Facts.Finalized end) {
        Facts.Finished result = step.after(finished);
        Facts.Shared computed = review(step).end(step, end);
        step.require(
                end.status().equals(end.owners().equals(computed.owners()) ? result.status() : Facts.ADJUSTED),
                "verify_status");
        ending = new Ending(step.after(terms), step.after(closing), result, computed, end, placesOfCommitments);
    }

    private void openValues(Step step, Terms frozen) {
        Disclosure rule = frozen.rules().disclosure();
        step.require(rule != Disclosure.NOBODY, "verify_sequence");
        UUID reader = step.event().actor().id();
        Terms.Auditor auditor = frozen.auditor();
        step.require(
                (auditor != null && auditor.id().equals(reader))
                        || (rule == Disclosure.HEIRS && commitments.containsKey(reader)),
                "verify_actor");
    }
}
