package org.evenhand.estate.rule;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;
import org.evenhand.record.Evidence;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.frame.EventData;

/**
 * All that depends on the rule under which a round was opened. A round ends under that rule, whatever has been released
 * since. {@code record.replay.Round} is the same for a verifier.
 */
public interface DivisionRule {

    /** A part of a whole, exactly. */
    record Fraction(BigInteger above, BigInteger below) {}

    int number();

    /** Whether heirs can state limits, and what a silent heir gets is held to their share. */
    boolean hasLimits();

    /** Whether heirs can offer changes in review, and anyone can ask for the money settlement there. */
    boolean letsHeirsPropose();

    /**
     * Whether the record keeps an objection through a change, a change may involve a recipient or hold only a promise, and
     * leftovers can be asked for.
     */
    default boolean hasFullReview() {
        return false;
    }

    /** Without a settlement nobody pays, so there is nothing to limit. */
    default boolean takesPayLimits(Estate estate) {
        return hasLimits() && estate.rules().settlement();
    }

    /** Whether heirs take a second look at their favourites, and can offer to take what nobody else wants. */
    boolean asksWhatMattersMost();

    /** Whether no result passes a limit on paying. If not, a seal holds a cap that was guessed from the limit. */
    boolean keepsPayLimits();

    default boolean offersMoneyInstead(Estate estate) {
        return asksWhatMattersMost() && estate.rules().settlement();
    }

    /** What the round's fingerprint is the hash of. */
    Record terms(Frozen frozen);

    /** By lot, the whole numbers that are sealed for the values in an heir's draft. */
    List<Long> valuesToSeal(List<ListedLot> lots, Function<ListedLot, BigDecimal> drafted);

    /** What a seal's commitment is the hash of. */
    Record opening(SealContent seal);

    /**
     * The {@code openings} of an auditor's record.
     *
     * @param workings as the {@link Division} gave them
     */
    Record openings(List<SealContent> seals, Evidence evidence, byte[] workings);

    /** What the end of a run logs of its private part. */
    default String commitment(Evidence evidence, byte[] workings) {
        return evidence.commitment();
    }

    /** @throws Mismatch unless the seals are those that the closing names */
    Search search(Frozen frozen, Closing closing, List<SealContent> seals);

    /**
     * By heir taking part, what their total is out of.
     *
     * @param ofProblem as the run noted them when it started. The first release noted none.
     */
    long[] wholes(long[] ofProblem, int heirs, int lots);

    /**
     * The most that any division could add at an unproved rank, whichever heir then takes that rank.
     *
     * @param heir who has the rank now
     * @param bound on the rank's level, from the certificate
     */
    Fraction headroom(Standings standings, int heir, long bound);

    /** What a total is certain to count for in the search's levels. */
    default long countsAtLeast(Basis basis, long total) {
        return total;
    }

    EventData reminder(List<Person> heirs);

    EventData written(ValuationFact.Closed closed);

    EventData written(DivisionFact.Finished finished, Closing closing);

    /** @param portions in the order of an allocation */
    EventData written(ReviewFact.Proposed proposed, List<ListedLot> portions, List<Person> heirs);

    /** @param storedProposal the canonical JSON of what the proposal was written as */
    EventData written(ReviewFact.OnProposal act, byte[] storedProposal);

    EventData written(EstateFact.Finalized end, List<Person> heirs);

    ReviewFact.Proposed proposal(byte[] storedProposal, Closing closing);
}
