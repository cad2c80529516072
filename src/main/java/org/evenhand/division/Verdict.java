package org.evenhand.division;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.evenhand.fairness.Allocation;

/**
 * The fairest allocation found, and what the checker accepted about it.
 *
 * @param allocation in the caller's order
 * @param totals by heir in the caller's order, from the constraint streams' matches
 * @param provedRanks how many of the lowest levels cannot be bettered
 * @param nextRankBound a true upper bound on the level of the first unproved rank; empty when all are proved
 * @param certificate backs the ranks and the bound, for the problem in drawn order
 */
public record Verdict(
        Allocation allocation, List<Long> totals, int provedRanks, OptionalLong nextRankBound, byte[] certificate) {
    public Verdict {
        totals = List.copyOf(totals);
        certificate = certificate.clone();
    }

    public boolean proved() {
        return provedRanks == totals.size();
    }

    @Override
    public byte[] certificate() {
        return certificate.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Verdict that
                && allocation.equals(that.allocation)
                && totals.equals(that.totals)
                && provedRanks == that.provedRanks
                && nextRankBound.equals(that.nextRankBound)
                && Arrays.equals(certificate, that.certificate);
    }

    @Override
    public int hashCode() {
        return Objects.hash(allocation, totals, provedRanks, nextRankBound, Arrays.hashCode(certificate));
    }

    /** Without the totals, which must not reach a log. */
    @Override
    public String toString() {
        return "Verdict with " + provedRanks + " of " + totals.size() + " ranks proved";
    }
}
