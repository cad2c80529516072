package org.evenhand.proof.core;

/** How many units a knapsack table has when values are too large for an exact one. The certificate's format fixes these. */
public enum TableWidth {
    USUAL(11),
    FINE(14),
    FINEST(17);

    public final int bits;

    TableWidth(int bits) {
        this.bits = bits;
    }

    public TableWidth finer() {
        return this == USUAL ? FINE : FINEST;
    }
}
