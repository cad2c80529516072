package org.evenhand.record;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data of the events that a verifier reasons about. Other events carry data for people to read. */
public final class Facts {
    public static final String PROVED = "proved";
    public static final String BEST_FOUND = "best-found";
    public static final String ADJUSTED = "adjusted";

    private Facts() {}

    public record Opened(String fingerprint, Terms terms) {}

    public record Sealed(String fingerprint, String commitment) {}

    public record Closed(Closing closing, String seed) {}

    public record Finished(
            UUID run,
            String seed,
            String status,
            int provedRanks,
            String allocationCommitment,
            String evidenceCommitment) {}

    /** The computed allocation. Its commitment is logged at once; it is itself logged only when it is shared. */
    public record Shared(UUID run, String salt, List<@Nullable UUID> owners) {
        public String commitment() {
            return Canonical.hash(this);
        }
    }

    /** @param lot its place in the terms, counted from 0 */
    public record Move(
            int lot, @Nullable UUID from, @Nullable UUID to) {}

    public record Proposed(UUID proposal, List<Move> moves, String name, String reason) {
        /** Who must agree. What is to be sold belongs to all, so taking from it or adding to it needs everyone who sealed. */
        public Set<UUID> mustAgree(Closing closing) {
            Set<UUID> heirs = new HashSet<>(affected());
            if (moves.stream().anyMatch(move -> move.from() == null || move.to() == null)) {
                closing.entries().stream()
                        .filter(entry -> entry.basis() == Basis.SEALED)
                        .forEach(entry -> heirs.add(entry.heir()));
            }
            return heirs;
        }

        /** Everyone who gives or gets something. */
        public Set<UUID> affected() {
            return moves.stream()
                    .flatMap(move -> Stream.of(move.from(), move.to()))
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
        }
    }

    /** An answer to a proposal, or its end. */
    public record About(UUID proposal, String name) {}

    public record Finalized(
            UUID run,
            String status,
            List<@Nullable UUID> owners,
            List<String> objecting,
            List<String> silent,
            String reason) {}
}
