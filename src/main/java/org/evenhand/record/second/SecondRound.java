package org.evenhand.record.second;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Facts;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.SecondOpenings;
import org.evenhand.record.json.Shape;
import org.evenhand.record.replay.Round;
import org.evenhand.record.replay.Step;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.solver.Heir;

/** A round under the second rule, with limits, quantities and a committed draw. */
public record SecondRound(RoundTerms terms, String fingerprint) implements Round {
    /**
     * @param rule the number that the event must state
     * @param isRecipient tells who else than an heir may have a bequest
     */
    public static SecondRound openedBy(Step step, int rule, Predicate<UUID> isRecipient) {
        SecondFacts.Opened opened = step.data(SecondFacts.Opened.class);
        step.require(opened.rule() == rule && opened.terms().areValid(isRecipient), "verify_event_unreadable");
        step.requireHash(opened.terms().draw());
        step.require(Canonical.hash(opened.terms()).equals(opened.fingerprint()), "verify_fingerprint");
        return new SecondRound(opened.terms(), opened.fingerprint());
    }

    @Override
    public int number() {
        return terms.round();
    }

    @Override
    public List<Heir> heirs() {
        return terms.heirs().stream()
                .map(heir -> new Heir(heir.id(), heir.name()))
                .toList();
    }

    @Override
    public Map<UUID, SecondFacts.Wording> wordings() {
        return terms.items().stream()
                .collect(Collectors.toMap(
                        RoundTerms.Item::id,
                        item -> new SecondFacts.Wording(item.name(), item.description(), item.room())));
    }

    @Override
    public Optional<UUID> auditor() {
        return Optional.ofNullable(terms.auditor()).map(RoundTerms.Auditor::id);
    }

    @Override
    public Basis silence() {
        return Basis.valueOf(terms.rules().silence().name());
    }

    @Override
    public Disclosure disclosure() {
        return Disclosure.valueOf(terms.rules().disclosure().name());
    }

    @Override
    public boolean settlement() {
        return terms.rules().settlement();
    }

    @Override
    public int portions() {
        return terms.portions().length;
    }

    @Override
    public List<UUID> lotsOfPortions() {
        return Arrays.stream(terms.portions())
                .mapToObj(lot -> terms.lots().get(lot).id())
                .toList();
    }

    @Override
    public Optional<String> draw() {
        return Optional.of(terms.draw());
    }

    @Override
    public Optional<Fact> read(Step step, Class<? extends Fact> type, Supplier<Closing> closing) {
        if (type == ValuationFact.Closed.class) {
            return Optional.of(
                    new ValuationFact.Closed(step.data(SecondFacts.Closed.class).closing()));
        }
        if (type == DivisionFact.Finished.class) {
            return Optional.of(finished(step));
        }
        if (type == ReviewFact.Proposed.class) {
            return Optional.of(proposed(step, closing.get()));
        }
        if (ReviewFact.OnProposal.class.isAssignableFrom(type)) {
            step.data(SecondFacts.About.class);
            return Optional.of(step.dataAsItIs(type));
        }
        return type == EstateFact.Finalized.class ? Optional.of(finalized(step)) : Optional.empty();
    }

    /** Today's fact for a proposal of such a round. */
    public static ReviewFact.Proposed converted(SecondFacts.Proposed proposed) {
        return new ReviewFact.Proposed(
                proposed.proposal(), proposed.moves(), proposed.settlement(), proposed.asks(), proposed.reason());
    }

    private DivisionFact.Finished finished(Step step) {
        SecondFacts.Finished finished = step.data(SecondFacts.Finished.class);
        boolean proved = finished.status().equals(Facts.PROVED);
        int least = proved && portions() <= TieOrder.ALWAYS_SETTLED ? portions() : 0;
        step.require(
                finished.settledLots() >= least && finished.settledLots() <= (proved ? portions() : 0),
                "verify_settled");
        return new DivisionFact.Finished(
                finished.run(),
                finished.status(),
                finished.provedRanks(),
                finished.settledLots(),
                finished.allocationCommitment(),
                finished.evidenceCommitment());
    }

    private ReviewFact.Proposed proposed(Step step, Closing closing) {
        SecondFacts.Proposed proposed = step.data(SecondFacts.Proposed.class);
        Set<UUID> heirs = terms.heirs().stream().map(RoundTerms.Heir::id).collect(Collectors.toSet());
        step.require(
                proposed.settlement() == proposed.moves().isEmpty()
                        && heirs.containsAll(proposed.asks())
                        && proposed.moves().stream()
                                .flatMap(move -> Stream.of(move.from(), move.to()))
                                .allMatch(party -> party == null || heirs.contains(party)),
                "verify_event_unreadable");
        step.require(
                proposed.asks()
                        .containsAll(SecondFacts.Proposed.leastAsked(proposed.moves(), proposed.settlement(), closing)),
                "verify_consent");
        return converted(proposed);
    }

    private EstateFact.Finalized finalized(Step step) {
        SecondFacts.Finalized end = step.data(SecondFacts.Finalized.class);
        step.require(
                Shape.isHash(end.secret())
                        && SecondFacts.commitmentTo(end.secret()).equals(terms.draw()),
                "verify_secret");
        return new EstateFact.Finalized(
                end.run(),
                end.status(),
                end.owners(),
                end.settlement(),
                end.objecting(),
                end.silent(),
                end.reason(),
                end.secret());
    }

    @Override
    public Opened open(JsonNode json, Closing closing, EstateFact.Finalized end) {
        SecondOpenings openings = Round.openings(json, SecondOpenings.class);
        SecondRule rule = SecondOpenings.rule(terms, closing, openings.valuations());
        Problem problem = rule.problem();
        Tickets tickets = rule.tickets(Objects.requireNonNull(end.secret()));
        Problem drawn = tickets.draw().shuffle(problem);
        return new Opened(
                openings.valuations().stream()
                        .map(each -> new Salted(Canonical.hash(each), each.salt()))
                        .toList(),
                openings.evidence(),
                problem,
                (allocation, certificate) -> CertificateChecker.check(
                        drawn, tickets.draw().shuffle(allocation), certificate, tickets.tieOrder(drawn)));
    }
}
