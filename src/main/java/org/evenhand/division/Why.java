package org.evenhand.division;

/** Why an heir did not get an item that they wanted. */
public enum Why {
    /** By itself it is more than one of their limits allows. */
    BEYOND_OWN_LIMIT,
    /** An equally fair allocation gives it to them. */
    TIE,
    /** Every allocation that gives it to them is less fair. */
    LESS_FAIR,
    /** The allocation is not fully proved, or the search could not tell within its budget. */
    UNDECIDED;

    /** An heir who wanted an item and did not get it. */
    public record Question(int heir, int item) {}
}
