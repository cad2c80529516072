package org.evenhand.certificate;

/**
 * What a certificate of version 2 establishes about an allocation.
 *
 * @param settledItems how many items, in their turns, went where the tie rule sends them; 0 unless every rank is proved
 */
public record DrawFinding(Finding ranks, int settledItems) {}
