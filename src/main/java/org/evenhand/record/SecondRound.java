package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.SecondRule;
import org.evenhand.solver.Heir;

/** A round under the second rule, with limits, quantities and a committed draw. */
record SecondRound(RoundTerms terms, String fingerprint) implements Round {
    static SecondRound openedBy(Step step) {
        SecondFacts.Opened opened = step.data(SecondFacts.Opened.class);
        step.require(opened.rule() == SecondFacts.RULE && opened.terms().areValid(), "verify_event_unreadable");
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
    public int portions() {
        return terms.portions().length;
    }

    @Override
    public Optional<String> draw() {
        return Optional.of(terms.draw());
    }

    @Override
    public void checkClosing(Step step, Closing expected) {
        step.require(expected.equals(step.data(SecondFacts.Closed.class).closing()), "verify_closing");
    }

    @Override
    public Result result(Step step, Closing closing) {
        SecondFacts.Finished finished = step.data(SecondFacts.Finished.class);
        boolean proved = finished.status().equals(Facts.PROVED);
        int least = proved && portions() <= TieOrder.ALWAYS_SETTLED ? portions() : 0;
        step.require(
                finished.settledLots() >= least && finished.settledLots() <= (proved ? portions() : 0),
                "verify_settled");
        return new Result(
                new Facts.Finished(
                        finished.run(),
                        "",
                        finished.status(),
                        finished.provedRanks(),
                        finished.allocationCommitment(),
                        finished.evidenceCommitment()),
                OptionalInt.of(finished.settledLots()));
    }

    @Override
    public Change change(Step step, Closing closing) {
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
        return new Change(proposed.proposal(), proposed.moves(), proposed.settlement(), Set.copyOf(proposed.asks()));
    }

    @Override
    public UUID proposalOf(Step step) {
        return step.data(SecondFacts.About.class).proposal();
    }

    @Override
    public End end(Step step, Reviewed review) {
        SecondFacts.Finalized end = step.data(SecondFacts.Finalized.class);
        step.require(
                end.objecting().equals(review.objecting().stream().map(Heir::id).toList())
                        && end.silent()
                                .equals(review.silent().stream().map(Heir::id).toList()),
                "verify_dissent");
        step.require(
                end.settlement() == (terms.rules().settlement() || review.settlementAgreed()), "verify_settlement");
        step.require(
                Shape.isHash(end.secret())
                        && SecondFacts.commitmentTo(end.secret()).equals(terms.draw()),
                "verify_secret");
        return new End(end.run(), end.status(), end.owners(), end.secret());
    }

    @Override
    public Opened open(JsonNode json, Closing closing, End end) {
        SecondOpenings openings = Envelope.readOpenings(json, SecondOpenings.class);
        SecondRule rule = SecondOpenings.rule(terms, closing, openings.valuations());
        Problem problem = rule.problem();
        Tickets tickets = rule.tickets(end.secret());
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
