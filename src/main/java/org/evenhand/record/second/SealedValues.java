package org.evenhand.record.second;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/**
 * One heir's values and limits with their salt. Only its hash is public.
 *
 * @param values by lot, each for one of its copies
 */
public record SealedValues(UUID heir, String fingerprint, String salt, List<Long> values, StatedLimits limits) {
    private static final long LARGEST_SUM = 60_000;

    public boolean areValidFor(RoundTerms terms) {
        return values.size() == terms.lots().size()
                && values.stream().allMatch(value -> value >= 0 && value <= LARGEST_SUM)
                && Arrays.stream(terms.portions()).mapToLong(values::get).sum() <= LARGEST_SUM
                && limits.areValid(values.size());
    }

    @Override
    public String toString() {
        return "SealedValues[" + heir + "]";
    }
}
