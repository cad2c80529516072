package org.evenhand.record.third.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Mismatch;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.replay.Round;
import org.evenhand.record.replay.Step;
import org.evenhand.record.second.SecondRound;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.solver.Heir;
import org.jspecify.annotations.Nullable;

/** A round under the third rule. Its terms are those of the second; its seals, its result and its review differ. */
public record ThirdRound(SecondRound second, Predicate<UUID> isRecipient) implements Round {
    public static final int RULE = 3;

    private static final Set<Long> COINS = Set.of(1L, 100L);

    public static ThirdRound openedBy(Step step, Predicate<UUID> isRecipient) {
        return new ThirdRound(SecondRound.openedBy(step, RULE, isRecipient), isRecipient);
    }

    @Override
    public int number() {
        return second.number();
    }

    @Override
    public String fingerprint() {
        return second.fingerprint();
    }

    @Override
    public List<Heir> heirs() {
        return second.heirs();
    }

    @Override
    public Map<UUID, SecondFacts.Wording> wordings() {
        return second.wordings();
    }

    @Override
    public Optional<UUID> auditor() {
        return second.auditor();
    }

    @Override
    public Basis silence() {
        return second.silence();
    }

    @Override
    public Disclosure disclosure() {
        return second.disclosure();
    }

    @Override
    public boolean settlement() {
        return second.settlement();
    }

    @Override
    public int portions() {
        return second.portions();
    }

    @Override
    public Optional<String> draw() {
        return second.draw();
    }

    @Override
    public Optional<Fact> read(Step step, Class<? extends Fact> type, Supplier<Closing> closing) {
        return type == ReviewFact.Proposed.class
                ? Optional.of(proposed(step, closing.get()))
                : second.read(step, type, closing);
    }

    /** Those who sealed stand in for anyone who gives or gets and is not asked, and for the leftovers, which belong to all. */
    private ReviewFact.Proposed proposed(Step step, Closing closing) {
        ReviewFact.Proposed proposed = step.data(ReviewFact.Proposed.class);
        Set<UUID> heirs = heirs().stream().map(Heir::id).collect(Collectors.toSet());
        Set<@Nullable UUID> parties = proposed.parties();
        step.require(
                (!proposed.settlement() || parties.isEmpty())
                        && !proposed.asks().isEmpty()
                        && heirs.containsAll(proposed.asks())
                        && parties.stream()
                                .allMatch(party -> party == null || heirs.contains(party) || isRecipient.test(party)),
                "verify_event_unreadable");
        Set<UUID> asked = new HashSet<>(proposed.asks());
        step.require(
                (!proposed.settlement() && asked.containsAll(parties)) || asked.containsAll(sealersIn(closing)),
                "verify_consent");
        return proposed;
    }

    public static List<UUID> sealersIn(Closing closing) {
        return closing.entries().stream()
                .filter(entry -> entry.basis() == Basis.SEALED)
                .map(Closing.Entry::heir)
                .toList();
    }

    @Override
    public boolean hasFullReview() {
        return true;
    }

    @Override
    public List<UUID> lotsOfPortions() {
        return second.lotsOfPortions();
    }

    @Override
    public Opened open(JsonNode json, Closing closing, EstateFact.Finalized end) {
        ThirdOpenings openings = Round.openings(json, ThirdOpenings.class);
        Capping capping = openings.capping();
        Mismatch.unless(COINS.contains(capping.coin()), "verify_shape", "$.openings.capping.coin");
        ThirdRule rule = new ThirdRule(second.terms(), closing, openings.valuations(), capping.coin());
        CappingCheck check = new CappingCheck(rule, rule.tickets(Objects.requireNonNull(end.secret())), closing);
        Problem problem = check.problemAfter(capping);
        return new Opened(
                openings.valuations().stream()
                        .map(each -> new Salted(Canonical.hash(each), each.salt()))
                        .toList(),
                openings.evidence(),
                capping.commitmentWith(openings.evidence()),
                problem,
                (allocation, certificate) -> check.result(capping, problem, allocation, certificate),
                CappingCheck.report(capping, openings.valuations()));
    }
}
