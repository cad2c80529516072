package org.evenhand.outcome;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.division.Verdict;
import org.evenhand.division.Why;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.fairness.Allocation;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Evidence;
import org.evenhand.record.Facts;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "division_run")
class StoredRun extends PanacheEntityBase {
    enum State {
        QUEUED,
        DONE,
        FAILED
    }

    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    int round;
    int number;
    byte[] closing;
    int limitSeconds;

    @Enumerated(EnumType.STRING)
    State state = State.QUEUED;

    int provedRanks;
    int[] owners = {};
    long[] totals = {};
    long[] wholes = {};
    int settledLots;

    /** A list of {@link LostFavourites.Reason}, each for its heir alone. Empty in a run that an earlier release made. */
    byte[] reasons = Canonical.bytes(List.of());

    /** By heir, the cap that their limit on paying came to. Each is for its heir alone. */
    byte[] caps = Canonical.bytes(Map.of());

    @Nullable
    Long nextRankBound;

    String allocationSalt = Canonical.newSalt();
    String evidenceSalt = Canonical.newSalt();
    boolean shared;
    String finalReason = "";

    /** Whether it became final under an earlier release, whose agreement it keeps. */
    boolean earlierPaper;

    @Nullable
    Integer finalSeq;

    /** The runs on the input that counts now, newest first. */
    static List<StoredRun> in(Estate estate) {
        return estate.phase() == Phase.LISTING
                ? List.of()
                : list("estateId = ?1 and round = ?2 order by number desc", estate.id(), estate.round());
    }

    static Optional<StoredRun> best(Estate estate) {
        return in(estate).stream().filter(run -> run.state == State.DONE).findFirst();
    }

    /** The run that a form was about, which must still be the one under review. */
    static StoredRun reviewed(Estate estate, String id) {
        return best(estate).filter(run -> run.id.toString().equals(id)).orElseThrow(() -> new Refusal("stale_run"));
    }

    static StoredRun sharedForReview(Estate estate, String id) {
        StoredRun run = reviewed(estate, id);
        if (!run.shared) {
            throw new Refusal("blocker_share");
        }
        return run;
    }

    Closing counted() {
        return Canonical.read(closing, Closing.class);
    }

    /** By the place of each lot. */
    Map<Integer, Why> reasonsFor(UUID heir) {
        return Stream.of(Canonical.read(reasons, LostFavourites.Reason[].class))
                .filter(reason -> reason.heir().equals(heir))
                .collect(Collectors.toMap(LostFavourites.Reason::lot, LostFavourites.Reason::why));
    }

    @Nullable
    Long capOf(UUID heir) {
        JsonNode cap = Canonical.read(caps, JsonNode.class).get(heir.toString());
        return cap == null ? null : cap.longValue();
    }

    String status() {
        return provedRanks == totals.length ? Facts.PROVED : Facts.BEST_FOUND;
    }

    ReviewFact.Shared allocation() {
        return new ReviewFact.Shared(id, allocationSalt, counted().ownersIn(new Allocation(owners)));
    }

    /** What the event of its end says. */
    EventData finished(Estate estate) {
        String allocation = Canonical.hash(allocation());
        String evidence = evidenceCommitment(estate);
        return DivisionRules.of(estate)
                .written(
                        new DivisionFact.Finished(id, status(), provedRanks, settledLots, allocation, evidence),
                        counted());
    }

    Search.Earlier toCarryOn() {
        return new Search.Earlier(verdict(), workings());
    }

    String evidenceCommitment(Estate estate) {
        return DivisionRules.of(estate).commitment(evidence(), workings());
    }

    byte[] workings() {
        return StoredCertificate.<StoredCertificate>findById(id).workings;
    }

    private Verdict verdict() {
        byte[] certificate = StoredCertificate.<StoredCertificate>findById(id).content;
        return new Verdict(
                new Allocation(owners),
                Arrays.stream(totals).boxed().toList(),
                provedRanks,
                nextRankBound == null ? OptionalLong.empty() : OptionalLong.of(nextRankBound),
                certificate);
    }

    Evidence evidence() {
        Verdict verdict = verdict();
        return Evidence.of(evidenceSalt, verdict.totals(), verdict.nextRankBound(), verdict.certificate());
    }
}
