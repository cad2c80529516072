package org.evenhand.estate;

import java.util.Locale;
import org.evenhand.text.Refusal;

public enum Phase {
    LISTING,
    VALUING,
    DIVIDING,
    REVIEW,
    FINAL;

    boolean leadsTo(Phase next) {
        return switch (this) {
            case LISTING -> next == VALUING;
            case VALUING -> next == DIVIDING || next == LISTING;
            case DIVIDING -> next == REVIEW || next == LISTING;
            case REVIEW -> next == FINAL || next == DIVIDING || next == LISTING;
            case FINAL -> false;
        };
    }

    /** Says why something that belongs to another phase cannot be done now. */
    public Refusal refusal() {
        return new Refusal("not_now_" + name().toLowerCase(Locale.ROOT));
    }
}
