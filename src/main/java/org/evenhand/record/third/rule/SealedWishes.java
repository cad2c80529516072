package org.evenhand.record.third.rule;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.SealedValues;
import org.evenhand.record.second.StatedLimits;
import org.jspecify.annotations.Nullable;

/**
 * All that one heir sealed, with their salt. Only its hash is public.
 *
 * @param values by lot, each for one of its copies
 * @param spare the places of the lots that they would take if nobody else wants them, ascending
 * @param mostToPay in hundredths; null for no limit
 */
public record SealedWishes(
        UUID heir,
        String fingerprint,
        String salt,
        List<Long> values,
        List<Integer> spare,
        List<StatedLimits.Group> groups,
        @Nullable Long mostToPay) {
    /** What the second rule has too. */
    SealedValues valuesAndGroups() {
        return new SealedValues(heir, fingerprint, salt, values, new StatedLimits(groups, null, null));
    }

    boolean areValidFor(RoundTerms terms, long coin) {
        return valuesAndGroups().areValidFor(terms)
                && spare.equals(spare.stream().sorted().distinct().toList())
                && spare.stream().allMatch(lot -> lot >= 0 && lot < values.size() && values.get(lot) == 0)
                && (mostToPay == null
                        || (terms.rules().settlement() && mostToPay >= new Account(terms, coin).unavoidable(heir)));
    }

    @Override
    public String toString() {
        return "SealedWishes[" + heir + "]";
    }
}
