package org.evenhand.estate.rule.third;

import java.math.BigDecimal;
import java.util.List;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.rule.Frozen;
import org.evenhand.estate.rule.SealContent;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.rule.second.SecondDivisionRule;
import org.evenhand.fairness.GivenValues;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Evidence;
import org.evenhand.record.third.rule.Capping;
import org.evenhand.record.third.rule.SealedWishes;
import org.evenhand.record.third.rule.ThirdOpenings;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.record.third.rule.ThirdRule;

/** The second rule with a second look, leftovers for those who offered, and firm limits on paying. */
public final class ThirdDivisionRule extends SecondDivisionRule {
    @Override
    public int number() {
        return ThirdRound.RULE;
    }

    @Override
    public boolean asksWhatMattersMost() {
        return true;
    }

    @Override
    public boolean keepsPayLimits() {
        return true;
    }

    @Override
    public boolean hasFullReview() {
        return true;
    }

    @Override
    protected long[] wholeValues(List<BigDecimal> byPortion) {
        return GivenValues.besideATreasure(byPortion);
    }

    @Override
    public long countsAtLeast(Basis basis, long total) {
        return basis == Basis.APPRAISALS ? ThirdRule.enoughOf(total) : total;
    }

    @Override
    public SealedWishes opening(SealContent seal) {
        return new SealedWishes(
                seal.heir(),
                seal.fingerprint(),
                seal.salt(),
                seal.values(),
                seal.spare(),
                seal.limits().groups(),
                seal.limits().mostToPay());
    }

    @Override
    public Record openings(List<SealContent> seals, Evidence evidence, byte[] workings) {
        return new ThirdOpenings(
                seals.stream().map(this::opening).toList(), evidence, Canonical.read(workings, Capping.class));
    }

    @Override
    public String commitment(Evidence evidence, byte[] workings) {
        return Canonical.read(workings, Capping.class).commitmentWith(evidence);
    }

    @Override
    public Search search(Frozen frozen, Closing closing, List<SealContent> seals) {
        long coin = Amounts.in(frozen.rules().currency()).smallestCoin();
        ThirdRule rule = new ThirdRule(
                terms(frozen), closing, seals.stream().map(this::opening).toList(), coin);
        return new Search(
                rule.problem(rule.firstCaps()), new WithinPayLimits(rule, rule.tickets(secret(frozen)), closing, coin));
    }
}
