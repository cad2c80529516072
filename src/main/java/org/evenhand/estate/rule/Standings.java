package org.evenhand.estate.rule;

import java.util.Arrays;

/** By heir taking part: their total, what it is out of, and the weight of their share. */
public record Standings(long[] totals, long[] wholes, long[] weights) {

    /** Heirs are ranked by their total divided by this. */
    public long divisor(int heir) {
        return wholes[heir] * weights[heir];
    }

    public long heaviestWeight() {
        return Arrays.stream(weights).max().orElseThrow();
    }
}
