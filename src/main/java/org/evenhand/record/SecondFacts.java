package org.evenhand.record;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.second.RoundTerms;
import org.jspecify.annotations.Nullable;

/** The data of the events that differ in a round under the second rule. It holds no sentences. */
public final class SecondFacts {
    /** Marks the opening of such a round. */
    public static final int RULE = 2;

    private SecondFacts() {}

    /** What the terms hold of the draw's secret. */
    public static String commitmentTo(String secret) {
        return Canonical.hash(Map.of("secret", secret));
    }

    public record Opened(int rule, String fingerprint, RoundTerms terms) {}

    /** What may be mended while valuation is open. */
    public record Wording(String name, String description, String room) {}

    /** @param photos how many are added in the events that follow */
    public record Mended(UUID item, Wording before, Wording after, int photos) {}

    public record Closed(Closing closing) {}

    /** @param settledLots how many portions, in their turns, the tie rule settled */
    public record Finished(
            UUID run,
            String status,
            int provedRanks,
            int settledLots,
            String allocationCommitment,
            String evidenceCommitment) {}

    /**
     * @param moves of portions
     * @param settlement whether it turns the money settlement on
     * @param asks the heirs whose consent it needs
     */
    public record Proposed(UUID proposal, List<Facts.Move> moves, boolean settlement, List<UUID> asks, String reason) {
        /**
         * Who must be asked at least. What is to be sold belongs to all, an heir who did not seal has only the others to
         * look after their things, and money concerns everyone. Each of those needs every heir who sealed.
         */
        public static Set<UUID> leastAsked(List<Facts.Move> moves, boolean settlement, Closing closing) {
            Set<UUID> sealers = closing.entries().stream()
                    .filter(entry -> entry.basis() == Basis.SEALED)
                    .map(Closing.Entry::heir)
                    .collect(Collectors.toCollection(HashSet::new));
            Set<UUID> parties = moves.stream()
                    .flatMap(move -> Stream.of(move.from(), move.to()))
                    .collect(Collectors.toCollection(HashSet::new));
            return settlement || !sealers.containsAll(parties) ? sealers : parties;
        }
    }

    /** An answer to a proposal, or its end. */
    public record About(UUID proposal) {}

    /** @param secret of the draw, which nothing before this event holds */
    public record Finalized(
            UUID run,
            String status,
            List<@Nullable UUID> owners,
            boolean settlement,
            List<UUID> objecting,
            List<UUID> silent,
            String reason,
            String secret) {}
}
