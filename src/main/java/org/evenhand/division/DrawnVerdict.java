package org.evenhand.division;

/**
 * A verdict under the tie rule.
 *
 * @param settledItems how many items, in their turns, the checker found to be where the rule sends them
 */
public record DrawnVerdict(Verdict verdict, int settledItems) {}
