package org.evenhand.estate;

/** Who may open the sealed values once the division is final. */
public enum Confidentiality {
    /** The auditor if one is named, and otherwise nobody. */
    AUDITOR,
    /** Every heir who sealed a valuation, and the auditor. */
    HEIRS,
    NOBODY
}
