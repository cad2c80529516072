package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.solver.Heir;

/** A round that the first release opened. Its events and openings are those of version 1, which is frozen. */
record FirstRound(Terms terms, String fingerprint) implements Round {
    static FirstRound openedBy(Step step) {
        Facts.Opened opened = step.data(Facts.Opened.class);
        step.require(opened.terms().keepTheRule(), "verify_event_unreadable");
        step.require(opened.terms().fingerprint().equals(opened.fingerprint()), "verify_fingerprint");
        return new FirstRound(opened.terms(), opened.fingerprint());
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
                        Terms.Item::id, item -> new SecondFacts.Wording(item.name(), item.description(), item.room())));
    }

    @Override
    public Optional<UUID> auditor() {
        return Optional.ofNullable(terms.auditor()).map(Terms.Auditor::id);
    }

    @Override
    public Basis silence() {
        return terms.rules().silence();
    }

    @Override
    public Disclosure disclosure() {
        return terms.rules().disclosure();
    }

    @Override
    public int portions() {
        return terms.lots().size();
    }

    @Override
    public Optional<String> draw() {
        return Optional.empty();
    }

    @Override
    public void checkClosing(Step step, Closing expected) {
        Facts.Closed closed = step.data(Facts.Closed.class);
        step.require(expected.equals(closed.closing()), "verify_closing");
        step.require(expected.seed().equals(closed.seed()), "verify_seed");
    }

    @Override
    public Result result(Step step, Closing closing) {
        Facts.Finished finished = step.data(Facts.Finished.class);
        step.require(closing.seed().equals(finished.seed()), "verify_seed");
        return new Result(finished, OptionalInt.empty());
    }

    @Override
    public Change change(Step step, Closing closing) {
        requireNoHeirProposes(step);
        Facts.Proposed proposed = step.data(Facts.Proposed.class);
        return new Change(proposed.proposal(), proposed.moves(), false, proposed.mustAgree(closing));
    }

    @Override
    public UUID proposalOf(Step step) {
        if (step.kind() == Kind.REVIEW_WITHDRAWN) {
            requireNoHeirProposes(step);
        }
        return step.data(Facts.About.class).proposal();
    }

    private static void requireNoHeirProposes(Step step) {
        step.require(step.isByMediator(), "verify_actor");
    }

    @Override
    public End end(Step step, Reviewed review) {
        Facts.Finalized end = step.data(Facts.Finalized.class);
        step.require(
                end.objecting()
                                .equals(review.objecting().stream()
                                        .map(Heir::name)
                                        .toList())
                        && end.silent()
                                .equals(review.silent().stream().map(Heir::name).toList()),
                "verify_dissent");
        return new End(end.run(), end.status(), end.owners(), "");
    }

    @Override
    public Opened open(JsonNode json, Closing closing, End end) {
        RecordFile.Openings openings = Envelope.readOpenings(json, RecordFile.Openings.class);
        Problem problem = closing.problem(terms, openings.valuations());
        Draw draw = Draw.of(HexFormat.of().parseHex(closing.seed()), problem.heirs(), problem.items());
        return new Opened(
                openings.valuations().stream()
                        .map(each -> new Salted(each.commitment(), each.salt()))
                        .toList(),
                openings.evidence(),
                problem,
                (allocation, certificate) -> new DrawFinding(
                        CertificateChecker.check(draw.shuffle(problem), draw.shuffle(allocation), certificate), 0));
    }
}
