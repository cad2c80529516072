package org.evenhand.proof.steering;

import org.evenhand.proof.core.TableWidth;

/**
 * How one tree goes about its query. Any tactics give a valid proof.
 *
 * @param probes how many splits the root tries out before it chooses one; 0 to go by the estimates alone
 */
public record Tactics(TableWidth width, int probes) {}
