package org.evenhand.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Follows an intact chain and checks that each step of the division rests on the steps before it. */
final class Replay {
    private final Map<UUID, String> commitments = new HashMap<>();
    private final Map<UUID, Facts.Proposed> proposals = new HashMap<>();
    private final Map<UUID, Set<UUID>> agreements = new HashMap<>();
    private final List<@Nullable UUID> owners = new ArrayList<>();
    private @Nullable Terms terms;
    private String fingerprint = "";
    private @Nullable Closing closing;
    private Facts.@Nullable Finished finished;
    private Facts.@Nullable Shared shared;
    private Facts.@Nullable Finalized finalized;
    private int place;

    /** What a final estate's openings are held against. */
    record Ending(
            Terms terms, Closing closing, Facts.Finished finished, Facts.Shared shared, Facts.Finalized finalized) {}

    /** The ending, if the estate is final. */
    static Optional<Ending> of(List<Event> events) {
        Replay replay = new Replay();
        for (Event event : events) {
            replay.place = event.seq();
            try {
                replay.follow(event);
            } catch (NullPointerException | IndexOutOfBoundsException e) {
                // A forged chain can hold a null or a short list anywhere.
                throw new Mismatch("verify_event_unreadable", event.seq());
            }
        }
        return Optional.ofNullable(replay.finalized)
                .map(end -> new Ending(
                        replay.after(replay.terms),
                        replay.after(replay.closing),
                        replay.after(replay.finished),
                        replay.after(replay.shared),
                        end));
    }

    private void follow(Event event) {
        Kind kind = Kind.ofCode(event.kind()).orElseThrow(() -> new Mismatch("verify_event_unreadable", place));
        Set<String> afterFinal = Set.of("access", "values", "handover", "deletion");
        require(finalized == null || afterFinal.contains(kind.topic()), "verify_after_final");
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
                    PERSON_SHARES_SET -> require(terms == null, "verify_frozen");
            case VALUATION_OPENED -> open(data(event, Facts.Opened.class));
            case VALUATION_REOPENED -> startOver();
            case VALUATION_SEALED -> seal(event.actor(), data(event, Facts.Sealed.class));
            case VALUATION_CLOSED -> close(data(event, Facts.Closed.class));
            case DIVISION_FINISHED -> finish(data(event, Facts.Finished.class));
            case REVIEW_SHARED -> share(data(event, Facts.Shared.class));
            case REVIEW_PROPOSED -> propose(data(event, Facts.Proposed.class));
            case REVIEW_AGREED ->
                after(agreements.get(data(event, Facts.About.class).proposal()))
                        .add(event.actor().id());
            case REVIEW_DECLINED, REVIEW_WITHDRAWN ->
                after(proposals.remove(data(event, Facts.About.class).proposal()));
            case REVIEW_ADJUSTED -> adjust(data(event, Facts.About.class).proposal());
            case ESTATE_FINALIZED -> end(data(event, Facts.Finalized.class));
            default -> {}
        }
    }

    private void startOver() {
        terms = null;
        closing = null;
        finished = null;
        shared = null;
        commitments.clear();
    }

    private void open(Facts.Opened opened) {
        startOver();
        terms = opened.terms();
        fingerprint = terms.fingerprint();
        require(fingerprint.equals(opened.fingerprint()), "verify_fingerprint");
    }

    private void seal(Event.Actor heir, Facts.Sealed sealed) {
        require(terms != null && closing == null, "verify_sequence");
        require(fingerprint.equals(sealed.fingerprint()), "verify_fingerprint");
        commitments.put(heir.id(), sealed.commitment());
    }

    private void close(Facts.Closed closed) {
        Terms frozen = after(terms);
        List<Closing.Entry> expected = frozen.heirs().stream()
                .map(heir -> new Closing.Entry(
                        heir.id(),
                        heir.name(),
                        commitments.containsKey(heir.id())
                                ? Basis.SEALED
                                : frozen.rules().silence(),
                        commitments.get(heir.id())))
                .toList();
        require(closing == null, "verify_sequence");
        closing = new Closing(fingerprint, expected);
        require(closing.equals(closed.closing()), "verify_closing");
        require(closing.seed().equals(closed.seed()), "verify_seed");
    }

    private void finish(Facts.Finished result) {
        Closing counted = after(closing);
        require(counted.seed().equals(result.seed()), "verify_seed");
        String status = result.provedRanks() == counted.takingPart().size() ? Facts.PROVED : Facts.BEST_FOUND;
        require(status.equals(result.status()), "verify_status");
        finished = result;
        shared = null;
    }

    private void share(Facts.Shared allocation) {
        Facts.Finished result = after(finished);
        require(
                allocation.commitment().equals(result.allocationCommitment())
                        && allocation.run().equals(result.run()),
                "verify_shared");
        List<UUID> heirs = after(closing).takingPart();
        require(
                allocation.owners().size() == after(terms).lots().size()
                        && allocation.owners().stream().allMatch(owner -> owner == null || heirs.contains(owner)),
                "verify_event_unreadable");
        shared = allocation;
        owners.clear();
        owners.addAll(allocation.owners());
        proposals.clear();
    }

    private void propose(Facts.Proposed proposed) {
        after(shared);
        proposals.put(proposed.proposal(), proposed);
        agreements.put(proposed.proposal(), new HashSet<>());
    }

    private void adjust(UUID id) {
        Facts.Proposed proposed = after(proposals.remove(id));
        require(after(agreements.get(id)).containsAll(proposed.affected()), "verify_consent");
        for (Facts.Move move : proposed.moves()) {
            require(Objects.equals(owners.set(move.lot(), move.to()), move.from()), "verify_consent");
        }
    }

    private void end(Facts.Finalized end) {
        Facts.Shared computed = after(shared);
        require(end.run().equals(computed.run()) && end.owners().equals(owners), "verify_final");
        require(
                end.status()
                        .equals(
                                owners.equals(computed.owners())
                                        ? after(finished).status()
                                        : Facts.ADJUSTED),
                "verify_status");
        finalized = end;
    }

    private <T> T data(Event event, Class<T> type) {
        return Chain.read(event.data(), type, place);
    }

    private <T> T after(@Nullable T earlierStep) {
        if (earlierStep == null) {
            throw new Mismatch("verify_sequence", place);
        }
        return earlierStep;
    }

    private void require(boolean holds, String textKey) {
        Mismatch.unless(holds, textKey, place);
    }
}
