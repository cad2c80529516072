package org.evenhand.record;

/** Where an heir's points come from. All but the first are what an estate's rules can do about a silent heir. */
public enum Basis {
    SEALED,
    LEFT_OUT,
    APPRAISALS,
    EVENLY
}
