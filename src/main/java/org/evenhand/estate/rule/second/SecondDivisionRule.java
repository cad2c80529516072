package org.evenhand.estate.rule.second;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.Frozen;
import org.evenhand.estate.rule.SealContent;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.rule.Standings;
import org.evenhand.fairness.GivenValues;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Evidence;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.SecondOpenings;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.SealedValues;
import org.evenhand.record.second.SecondRound;
import org.evenhand.record.second.SecondRule;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.text.Refusal;

/**
 * No round opens under this rule any more, but the third rule builds on it. Its events have the very shapes of today's
 * facts, so it writes those as they are.
 */
public class SecondDivisionRule implements DivisionRule {

    @Override
    public int number() {
        return SecondFacts.RULE;
    }

    @Override
    public boolean hasLimits() {
        return true;
    }

    @Override
    public boolean letsHeirsPropose() {
        return true;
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
    public RoundTerms terms(Frozen frozen) {
        List<Person> heirs = frozen.heirs();
        long[] weights = People.weights(heirs);
        return new RoundTerms(
                frozen.round(),
                SecondFacts.commitmentTo(secret(frozen)),
                frozen.rules().forRecord(),
                frozen.auditor()
                        .map(auditor -> new RoundTerms.Auditor(auditor.id(), auditor.name()))
                        .orElse(null),
                IntStream.range(0, heirs.size())
                        .mapToObj(at -> new RoundTerms.Heir(
                                heirs.get(at).id(), heirs.get(at).name(), weights[at]))
                        .toList(),
                frozen.items().stream().map(Item::forRecord).toList(),
                ListedLot.of(frozen.items()).stream()
                        .map(lot -> new RoundTerms.Lot(lot.id(), lot.name(), lot.itemIds(), lot.copies()))
                        .toList());
    }

    /** Each copy counts towards the largest sum, so the values are made whole by portion. */
    @Override
    public List<Long> valuesToSeal(List<ListedLot> lots, Function<ListedLot, BigDecimal> drafted) {
        long[] byPortion =
                wholeValues(ListedLot.portions(lots).stream().map(drafted).toList());
        List<Long> values = new ArrayList<>();
        int portion = 0;
        for (ListedLot lot : lots) {
            values.add(byPortion[portion]);
            portion += lot.copies();
        }
        return values;
    }

    protected long[] wholeValues(List<BigDecimal> byPortion) {
        return GivenValues.of(byPortion);
    }

    @Override
    public Record opening(SealContent seal) {
        return sealed(seal);
    }

    private static SealedValues sealed(SealContent seal) {
        return new SealedValues(seal.heir(), seal.fingerprint(), seal.salt(), seal.values(), seal.limits());
    }

    @Override
    public Record openings(List<SealContent> seals, Evidence evidence, byte[] workings) {
        return new SecondOpenings(seals.stream().map(SecondDivisionRule::sealed).toList(), evidence);
    }

    @Override
    public Search search(Frozen frozen, Closing closing, List<SealContent> seals) {
        SecondRule rule = SecondOpenings.rule(
                terms(frozen),
                closing,
                seals.stream().map(SecondDivisionRule::sealed).toList());
        Problem problem = rule.problem();
        Tickets tickets = rule.tickets(secret(frozen));
        return Search.once(
                problem,
                (divider, limit, earlier, progress) ->
                        divider.divideWithTieRule(problem, tickets, limit, earlier, progress));
    }

    @Override
    public long[] wholes(long[] ofProblem, int heirs, int lots) {
        return Arrays.stream(ofProblem, 0, heirs)
                .map(whole -> Math.max(1, whole))
                .toArray();
    }

    @Override
    public Fraction headroom(Standings standings, int heir, long bound) {
        int heirs = standings.totals().length;
        // A level is the quotient times all divisors, rounded down by less than 1 for each heir.
        BigInteger allDivisors = BigInteger.valueOf(
                IntStream.range(0, heirs).mapToLong(standings::divisor).sum());
        BigInteger own = BigInteger.valueOf(standings.divisor(heir));
        BigInteger gap = BigInteger.valueOf(bound + heirs)
                .multiply(own)
                .subtract(allDivisors.multiply(BigInteger.valueOf(standings.totals()[heir])));
        return new Fraction(gap.multiply(BigInteger.valueOf(standings.heaviestWeight())), allDivisors.multiply(own));
    }

    @Override
    public EventData reminder(List<Person> heirs) {
        return new ValuationFact.Reminded(heirs.stream().map(Person::id).toList());
    }

    @Override
    public EventData written(ValuationFact.Closed closed) {
        return closed;
    }

    @Override
    public EventData written(DivisionFact.Finished finished, Closing closing) {
        return finished;
    }

    @Override
    public EventData written(ReviewFact.Proposed proposed, List<ListedLot> portions, List<Person> heirs) {
        return proposed;
    }

    @Override
    public EventData written(ReviewFact.OnProposal act, byte[] storedProposal) {
        return act;
    }

    @Override
    public EventData written(EstateFact.Finalized end, List<Person> heirs) {
        return end;
    }

    @Override
    public ReviewFact.Proposed proposal(byte[] storedProposal, Closing closing) {
        return SecondRound.converted(Canonical.read(storedProposal, SecondFacts.Proposed.class));
    }

    protected static String secret(Frozen frozen) {
        return frozen.secret().orElseThrow(() -> new Refusal("stale_terms"));
    }
}
