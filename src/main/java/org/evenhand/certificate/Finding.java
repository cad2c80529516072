package org.evenhand.certificate;

import java.util.OptionalLong;

/**
 * What a certificate establishes about an allocation.
 *
 * @param provedRanks no allocation is fairer in this many of the lowest levels
 * @param nextRankBound no allocation that keeps those levels has a higher next one; empty when every rank is proved
 */
public record Finding(int provedRanks, OptionalLong nextRankBound) {}
