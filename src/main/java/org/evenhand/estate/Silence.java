package org.evenhand.estate;

/** What the division does about an heir who has not sealed when valuation closes. */
public enum Silence {
    LEFT_OUT,
    APPRAISALS,
    EVENLY
}
