package org.evenhand.record.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Mismatch;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.rule.KeptAnswers;
import org.evenhand.record.third.rule.SealedWishes;
import org.evenhand.record.third.rule.ThirdOpenings;
import org.evenhand.record.third.rule.ThirdRound;
import org.jspecify.annotations.Nullable;

/**
 * Follows the heirs who could know another's answers. One who can reach the server seals once in every round, and before any
 * other heir. One who has acted for another heir seals once in every round from then on.
 */
public final class HostOrder {
    /** The member of a record's openings that holds their seals of earlier rounds, oldest first. */
    public static final String EARLIER_SEALS = "earlierSeals";

    /** @param commitment null if the others went on without them */
    private record Turn(
            UUID heir, ThirdRound round, @Nullable String commitment) {}

    private final List<Turn> turns = new ArrayList<>();
    private final Set<UUID> awaited = new HashSet<>();
    private final Set<UUID> acting = new HashSet<>();
    private Set<UUID> hosts = Set.of();
    private @Nullable Round round;

    HostOrder() {}

    /** Once valuation has opened, a change would let someone answer who may have read the others. */
    void name(Step step, HostFact.Named named) {
        step.require(round == null || hosts.equals(Set.copyOf(named.people())), "verify_host_changed");
        hosts = Set.copyOf(named.people());
    }

    void open(Step step, Round next) {
        round = next;
        awaited.clear();
        next.heirs().stream().map(Round.Heir::id).filter(hosts::contains).forEach(awaited::add);
        step.require((awaited.isEmpty() && acting.isEmpty()) || next instanceof ThirdRound, "verify_sequence");
    }

    void seal(Step step, UUID heir, String commitment) {
        if (hosts.contains(heir)) {
            step.require(awaited.remove(heir), "verify_host_again");
            turns.add(new Turn(heir, (ThirdRound) step.after(round), commitment));
        } else {
            step.require(awaited.isEmpty(), "verify_host_late");
            if (acting.contains(heir)) {
                step.require(
                        turns.stream()
                                .noneMatch(turn ->
                                        turn.round() == round && turn.heir().equals(heir)),
                        "verify_proxy_again");
                turns.add(new Turn(heir, (ThirdRound) step.after(round), commitment));
            }
        }
    }

    /** The heir begins to act for another, so the seal that they have made is their turn in this round. */
    void bind(Step step, UUID heir, String commitment) {
        step.require(round instanceof ThirdRound, "verify_sequence");
        if (!hosts.contains(heir) && acting.add(heir)) {
            turns.add(new Turn(heir, (ThirdRound) step.after(round), commitment));
        }
    }

    void passOver(Step step, UUID heir) {
        step.require(!heir.equals(step.event().actor().id()) && awaited.remove(heir), "verify_sequence");
        turns.add(new Turn(heir, (ThirdRound) step.after(round), null));
    }

    /** The names of those who have sealed first in the last round. */
    public List<String> sealedFirst() {
        return turns.stream()
                .filter(turn -> turn.round() == round && turn.commitment() != null && hosts.contains(turn.heir()))
                .flatMap(turn ->
                        turn.round().heirs().stream().filter(heir -> heir.id().equals(turn.heir())))
                .map(Round.Heir::name)
                .toList();
    }

    /** Whether one of them sealed after an earlier turn. Only the values show that they kept their answers. */
    public boolean anyAnsweredAgain() {
        return !thoseWhoAnsweredAgain().isEmpty();
    }

    private List<UUID> thoseWhoAnsweredAgain() {
        return turns.stream()
                .filter(last -> last.round() == round && last.commitment() != null)
                .map(Turn::heir)
                .filter(heir ->
                        turns.stream().filter(turn -> turn.heir().equals(heir)).count() > 1)
                .toList();
    }

    /**
     * @param openings of the last round, already held against its commitments
     * @param earlier missing if there are none
     * @throws Mismatch unless each later seal repeats the earlier answers
     */
    void checkKept(JsonNode openings, JsonNode earlier) {
        Map<String, SealedWishes> seals = new HashMap<>();
        Mismatch.unless(
                earlier.isMissingNode() || (earlier.isArray() && anyAnsweredAgain()),
                "verify_shape",
                "$.openings." + EARLIER_SEALS);
        earlier.forEach(seal -> seals.put(Canonical.hash(seal), Round.openings(seal, SealedWishes.class)));
        for (UUID heir : thoseWhoAnsweredAgain()) {
            ThirdOpenings last = Round.openings(openings, ThirdOpenings.class);
            last.valuations().forEach(seal -> seals.put(Canonical.hash(seal), seal));
            checkKept(heir, seals, last.capping().coin());
        }
    }

    private void checkKept(UUID heir, Map<String, SealedWishes> byCommitment, long coin) {
        KeptAnswers kept = new KeptAnswers(heir);
        for (Turn turn : turns.stream().filter(each -> each.heir().equals(heir)).toList()) {
            RoundTerms terms = turn.round().second().terms();
            if (turn.commitment() == null) {
                kept.passOver(terms);
                continue;
            }
            SealedWishes seal = byCommitment.get(turn.commitment());
            if (seal == null || !kept.allows(terms, seal, coin)) {
                throw new Mismatch("verify_host_answers", terms.round());
            }
            kept.add(terms, seal);
        }
    }
}
