package org.evenhand.estate.rule.first;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.division.DrawnVerdict;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.Frozen;
import org.evenhand.estate.rule.SealContent;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.rule.Standings;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Scaling;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Evidence;
import org.evenhand.record.Facts;
import org.evenhand.record.RecordFile;
import org.evenhand.record.SealedPoints;
import org.evenhand.record.Terms;
import org.evenhand.record.first.FirstEventData;
import org.evenhand.record.first.FirstFacts;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.frame.EventData;
import org.jspecify.annotations.Nullable;

/** No round opens under this rule any more. It is here for those that have yet to end, and for their records. */
public final class FirstDivisionRule implements DivisionRule {

    @Override
    public int number() {
        return 1;
    }

    @Override
    public boolean hasLimits() {
        return false;
    }

    @Override
    public boolean letsHeirsPropose() {
        return false;
    }

    @Override
    public boolean asksWhatMattersMost() {
        return false;
    }

    @Override
    public boolean keepsPayLimits() {
        return false;
    }

    @Override
    public Terms terms(Frozen frozen) {
        Rules rules = frozen.rules();
        List<ListedLot> lots = ListedLot.of(frozen.items());
        List<Person> heirs = frozen.heirs();
        long[] weights = People.weights(heirs);
        return new Terms(
                frozen.round(),
                Scaling.budget(lots.size()),
                new Terms.Rules(
                        rules.name(),
                        rules.currency(),
                        rules.zone(),
                        Basis.valueOf(rules.silence().name()),
                        Disclosure.valueOf(rules.disclosure().name()),
                        rules.settlement()),
                frozen.auditor()
                        .map(auditor -> new Terms.Auditor(auditor.id(), auditor.name()))
                        .orElse(null),
                IntStream.range(0, heirs.size())
                        .mapToObj(at ->
                                new Terms.Heir(heirs.get(at).id(), heirs.get(at).name(), weights[at]))
                        .toList(),
                frozen.items().stream().map(FirstDivisionRule::inTerms).toList(),
                lots.stream()
                        .map(lot -> new Terms.Lot(lot.id(), lot.name(), lot.itemIds()))
                        .toList());
    }

    private static Terms.Item inTerms(Item item) {
        return new Terms.Item(
                item.id(),
                item.name(),
                item.description(),
                item.room(),
                item.appraisal(),
                item.set(),
                item.bequestTo(),
                item.heldBack(),
                item.reason());
    }

    /** Every heir's values are scaled to the same budget of points. */
    @Override
    public List<Long> valuesToSeal(List<ListedLot> lots, Function<ListedLot, BigDecimal> drafted) {
        return Arrays.stream(Scaling.toBudget(lots.stream().map(drafted).toList(), Scaling.budget(lots.size())))
                .boxed()
                .toList();
    }

    @Override
    public SealedPoints opening(SealContent seal) {
        return new SealedPoints(seal.heir(), seal.fingerprint(), seal.salt(), seal.values());
    }

    @Override
    public Record openings(List<SealContent> seals, Evidence evidence, byte[] workings) {
        return new RecordFile.Openings(seals.stream().map(this::opening).toList(), evidence);
    }

    @Override
    public Search search(Frozen frozen, Closing closing, List<SealContent> seals) {
        Problem problem =
                closing.problem(terms(frozen), seals.stream().map(this::opening).toList());
        byte[] seed = HexFormat.of().parseHex(closing.seed());
        return Search.once(
                problem,
                (divider, limit, earlier, progress) ->
                        new DrawnVerdict(divider.divide(problem, seed, limit, earlier, progress), 0));
    }

    @Override
    public long[] wholes(long[] ofProblem, int heirs, int lots) {
        long[] wholes = new long[heirs];
        Arrays.fill(wholes, Scaling.budget(lots));
        return wholes;
    }

    @Override
    public Fraction headroom(Standings standings, int heir, long bound) {
        long[] weights = standings.weights();
        long heaviest = standings.heaviestWeight();
        long levels = bound
                - new Problem(new long[weights.length][0], weights)
                        .level(heir, standings.totals()[heir]);
        // A level is rounded down by less than 1, and one point of the largest share is worth `heaviest` levels.
        return new Fraction(
                BigInteger.valueOf(heaviest == 1 ? levels : (levels + heaviest) / heaviest),
                BigInteger.valueOf(standings.wholes()[heir]));
    }

    @Override
    public EventData reminder(List<Person> heirs) {
        return FirstEventData.reminded(heirs.stream().map(Person::name).toList());
    }

    @Override
    public EventData written(ValuationFact.Closed closed) {
        return FirstEventData.of(
                new Facts.Closed(closed.closing(), closed.closing().seed()));
    }

    @Override
    public EventData written(DivisionFact.Finished finished, Closing closing) {
        return FirstEventData.of(new Facts.Finished(
                finished.run(),
                closing.seed(),
                finished.status(),
                finished.provedRanks(),
                finished.allocationCommitment(),
                finished.evidenceCommitment()));
    }

    /** Its event says the moves in words. Those are data of version 1, so they are English for every reader. */
    @Override
    public EventData written(ReviewFact.Proposed proposed, List<ListedLot> portions, List<Person> heirs) {
        String inWords = proposed.moves().stream()
                .map(move -> "“%s” goes from %s to %s"
                        .formatted(
                                portions.get(move.lot()).name(), nameOf(move.from(), heirs), nameOf(move.to(), heirs)))
                .collect(Collectors.joining("; "));
        return FirstEventData.of(new Facts.Proposed(proposed.proposal(), proposed.moves(), inWords, proposed.reason()));
    }

    @Override
    public EventData written(ReviewFact.OnProposal act, byte[] storedProposal) {
        return FirstEventData.of(act, Canonical.read(storedProposal, Facts.Proposed.class));
    }

    @Override
    public EventData written(EstateFact.Finalized end, List<Person> heirs) {
        return FirstEventData.of(new Facts.Finalized(
                end.run(),
                end.status(),
                end.owners(),
                end.objecting().stream().map(heir -> nameOf(heir, heirs)).toList(),
                end.silent().stream().map(heir -> nameOf(heir, heirs)).toList(),
                end.reason()));
    }

    @Override
    public ReviewFact.Proposed proposal(byte[] storedProposal, Closing closing) {
        return FirstFacts.converted(Canonical.read(storedProposal, Facts.Proposed.class), closing);
    }

    private static String nameOf(@Nullable UUID owner, List<Person> heirs) {
        return heirs.stream()
                .filter(heir -> heir.id().equals(owner))
                .map(Person::name)
                .findFirst()
                .orElse("the sell-or-donate list");
    }
}
