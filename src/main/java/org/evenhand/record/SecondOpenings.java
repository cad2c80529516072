package org.evenhand.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.SealedValues;
import org.evenhand.record.second.SecondRule;

/** The opened values of an estate that ended under the second rule. */
public record SecondOpenings(List<SealedValues> valuations, Evidence evidence) {
    /** @throws Mismatch unless the valuations open every seal of the closing, and are valid */
    public static SecondRule rule(RoundTerms terms, Closing closing, List<SealedValues> valuations) {
        Map<String, SealedValues> byCommitment = new HashMap<>();
        valuations.forEach(valuation -> byCommitment.put(Canonical.hash(valuation), valuation));
        List<SealedValues> counted = new ArrayList<>();
        for (Closing.Entry entry : closing.entries()) {
            if (entry.basis() == Basis.SEALED) {
                SealedValues opened = byCommitment.get(entry.commitment());
                if (opened == null
                        || !opened.heir().equals(entry.heir())
                        || !opened.fingerprint().equals(closing.fingerprint())) {
                    throw new Mismatch("verify_commitment", entry.name());
                }
                Mismatch.unless(opened.areValidFor(terms), "verify_valuation", entry.name());
                counted.add(opened);
            }
        }
        return new SecondRule(terms, counted);
    }
}
