package org.evenhand.division;

import org.evenhand.fairness.Allocation;

/**
 * How far a running division has come.
 *
 * @param provedRanks by the search's own account; only the verdict's count has been through the checker
 * @param best in the caller's order
 */
public record Progress(int provedRanks, Allocation best) {}
