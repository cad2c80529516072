package org.evenhand.record.first;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Facts;
import org.evenhand.record.RecordFile;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.Terms;
import org.evenhand.record.replay.Round;
import org.evenhand.record.replay.Step;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.solver.Heir;

/** A round that the first release opened. Its events and openings are those of version 1, which is frozen. */
public record FirstRound(Terms terms, String fingerprint) implements Round {
    public static FirstRound openedBy(Step step) {
        Facts.Opened opened = step.data(Facts.Opened.class);
        step.require(FirstLimits.areKeptBy(opened.terms()), "verify_event_unreadable");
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
    public boolean settlement() {
        return terms.rules().settlement();
    }

    @Override
    public int portions() {
        return terms.lots().size();
    }

    @Override
    public List<UUID> lotsOfPortions() {
        return terms.lots().stream().map(Terms.Lot::id).toList();
    }

    @Override
    public Optional<String> draw() {
        return Optional.empty();
    }

    @Override
    public Optional<Fact> read(Step step, Class<? extends Fact> type, Supplier<Closing> closing) {
        if (type == ValuationFact.Closed.class) {
            Facts.Closed closed = step.data(Facts.Closed.class);
            step.require(closed.closing().seed().equals(closed.seed()), "verify_seed");
            return Optional.of(new ValuationFact.Closed(closed.closing()));
        }
        if (type == DivisionFact.Finished.class) {
            Facts.Finished finished = step.data(Facts.Finished.class);
            step.require(closing.get().seed().equals(finished.seed()), "verify_seed");
            return Optional.of(FirstFacts.converted(finished));
        }
        if (type == ReviewFact.Proposed.class) {
            step.require(step.isByMediator(), "verify_actor");
            Facts.Proposed proposed = step.data(Facts.Proposed.class);
            step.require(!proposed.moves().isEmpty(), "verify_event_unreadable");
            return Optional.of(FirstFacts.converted(proposed, closing.get()));
        }
        if (ReviewFact.OnProposal.class.isAssignableFrom(type)) {
            step.require(type != ReviewFact.Withdrawn.class || step.isByMediator(), "verify_actor");
            step.data(Facts.About.class);
            return Optional.of(step.dataAsItIs(type));
        }
        return type == EstateFact.Finalized.class
                ? Optional.of(FirstFacts.converted(step.data(Facts.Finalized.class), terms))
                : Optional.empty();
    }

    @Override
    public Opened open(JsonNode json, Closing closing, EstateFact.Finalized end) {
        RecordFile.Openings openings = Round.openings(json, RecordFile.Openings.class);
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
