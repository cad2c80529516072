package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/** What a replay needs of a round, under whichever rule it was opened. Each rule reads its own shapes of event. */
interface Round {
    record Heir(UUID id, String name) {}

    /** @param settledLots empty under the first rule, whose ties the record does not cover */
    record Result(Facts.Finished finished, OptionalInt settledLots) {}

    record Change(UUID proposal, List<Facts.Move> moves, boolean settlement, Set<UUID> asks) {}

    /** How the review stood at the end, for the final event to be held against. */
    record Reviewed(List<Heir> objecting, List<Heir> silent, boolean settlementAgreed) {}

    /** @param secret empty under the first rule */
    record End(UUID run, String status, List<@Nullable UUID> owners, String secret) {}

    record Salted(String commitment, String salt) {}

    /**
     * The values of an auditor's record, which open every seal of the closing.
     *
     * @param valuations in the order of the file
     * @param checker of an allocation and a certificate, in the order of the terms
     */
    record Opened(
            List<Salted> valuations,
            Evidence evidence,
            Problem problem,
            BiFunction<Allocation, byte[], DrawFinding> checker) {}

    int number();

    String fingerprint();

    List<Heir> heirs();

    /** By item, as the terms have it. */
    Map<UUID, SecondFacts.Wording> wordings();

    Optional<UUID> auditor();

    Basis silence();

    Disclosure disclosure();

    /** How many owners an allocation lists. */
    int portions();

    /** The commitment to the secret of the draw, if this rule has one. */
    Optional<String> draw();

    void checkClosing(Step step, Closing expected);

    Result result(Step step, Closing closing);

    Change change(Step step, Closing closing);

    UUID proposalOf(Step step);

    End end(Step step, Reviewed review);

    Opened open(JsonNode openings, Closing closing, End end);
}
