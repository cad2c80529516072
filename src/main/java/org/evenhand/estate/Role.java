package org.evenhand.estate;

import java.util.Locale;

public enum Role {
    MEDIATOR,
    MEDIATING_HEIR,
    HEIR,
    AUDITOR;

    public boolean mediates() {
        return this == MEDIATOR || this == MEDIATING_HEIR;
    }

    public boolean inherits() {
        return this == HEIR || this == MEDIATING_HEIR;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
