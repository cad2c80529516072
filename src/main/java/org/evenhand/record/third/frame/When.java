package org.evenhand.record.third.frame;

/** The stage at which an act is allowed. */
public enum When {
    FIRST,
    WHILE_LISTING,
    /** From the opening of valuation until the list is reopened or the division is final. */
    IN_A_ROUND,
    BEFORE_FINAL,
    AFTER_FINAL,
    ANY_TIME;

    public boolean lastsBeyondFinal() {
        return this == AFTER_FINAL || this == ANY_TIME;
    }
}
