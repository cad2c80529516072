package org.evenhand.estate;

import java.util.Locale;

public enum Role {
    MEDIATOR,
    MEDIATING_HEIR,
    HEIR,
    AUDITOR,
    /** Lists, photographs and appraises, and is no heir. */
    LISTER,
    /** In the estate only to act for an heir. */
    PROXY;

    public boolean mediates() {
        return this == MEDIATOR || this == MEDIATING_HEIR;
    }

    public boolean inherits() {
        return this == HEIR || this == MEDIATING_HEIR;
    }

    /** Whether they have a say in the division, as an heir or as one who organises it. */
    public boolean hasASay() {
        return mediates() || inherits();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
