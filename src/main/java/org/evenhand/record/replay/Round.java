package org.evenhand.record.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Evidence;
import org.evenhand.record.Mismatch;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.text.Message;

/** What a replay needs of a round, under whichever rule it was opened. */
public interface Round {

    record Heir(UUID id, String name) {}

    record Salted(String commitment, String salt) {}

    /**
     * The values of an auditor's record, which open every seal of the closing.
     *
     * @param valuations in the order of the file
     * @param evidenceCommitment what the end of the run must have logged
     * @param checker of the shared allocation and a certificate, in the order of the terms
     */
    record Opened(
            List<Salted> valuations,
            Evidence evidence,
            String evidenceCommitment,
            Problem problem,
            BiFunction<Allocation, byte[], DrawFinding> checker,
            Report report) {
        /** For a rule whose result is the search's allocation and nothing more. */
        public Opened(
                List<Salted> valuations,
                Evidence evidence,
                Problem problem,
                BiFunction<Allocation, byte[], DrawFinding> checker) {
            this(valuations, evidence, evidence.commitment(), problem, checker, new Report(List.of(), List.of()));
        }
    }

    /** What a rule adds to the verifier's findings, once its openings hold. */
    record Report(List<Message> checked, List<Message> unchecked) {}

    int number();

    String fingerprint();

    List<Heir> heirs();

    /** By item, as the terms have it. */
    Map<UUID, SecondFacts.Wording> wordings();

    Optional<UUID> auditor();

    Basis silence();

    Disclosure disclosure();

    boolean settlement();

    /** How many owners an allocation lists. */
    int portions();

    /** The commitment to the secret of the draw. Empty under the first rule, whose ties the record does not cover. */
    Optional<String> draw();

    /** Whether an objection outlasts a change, every heir who has joined is asked, and leftovers can be asked for. */
    default boolean hasFullReview() {
        return false;
    }

    /** By portion, the id of its lot. */
    List<UUID> lotsOfPortions();

    /**
     * Checks an event whose shape this rule decides, and converts it to today's fact. Empty for any other kind.
     *
     * @param closing refuses the event if valuation has not closed
     */
    Optional<Fact> read(Step step, Class<? extends Fact> type, Supplier<Closing> closing);

    Opened open(JsonNode openings, Closing closing, EstateFact.Finalized end);

    /** @throws Mismatch unless the openings have exactly this shape */
    static <T> T openings(JsonNode json, Class<T> type) {
        return Shape.read(json, type, "$.openings", path -> new Mismatch("verify_shape", path));
    }
}
