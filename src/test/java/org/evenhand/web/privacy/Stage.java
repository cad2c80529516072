package org.evenhand.web.privacy;
/** The phases, with Review split at the moment that the allocation is shared. */
enum Stage {
    LISTING,
    VALUING,
    DIVIDING,
    UNSHARED,
    SHARED,
    FINAL;

    boolean reached(Stage other) {
        return compareTo(other) >= 0;
    }
}
