package org.evenhand.proof.core;

/** A branching decision: the heir gets from {@code least} to {@code most} of the items that have this value to them. */
public record Quota(int heir, long value, int least, int most) {
    /** Without the value, which must not reach a log. */
    @Override
    public String toString() {
        return "Quota of heir " + heir;
    }
}
