package org.evenhand.record.third.frame;

import java.util.Set;

/** The roles that may do an act. A mediator who inherits counts both as the mediator and as an heir. */
public enum Who {
    MEDIATOR("mediator", "mediating-heir"),
    HEIR("heir", "mediating-heir"),
    SYSTEM("system"),
    MEDIATOR_OR_HEIR("mediator", "mediating-heir", "heir"),
    MEDIATOR_OR_SYSTEM("mediator", "mediating-heir", "system"),
    AUDITOR_OR_HEIR("auditor", "heir", "mediating-heir"),
    RECIPIENT("recipient"),
    HEIR_OR_RECIPIENT("heir", "mediating-heir", "recipient"),
    /** Anyone who signs in, which a recipient never does. */
    ANY_PERSON("mediator", "mediating-heir", "heir", "auditor", "lister", "proxy"),
    ANY_PERSON_OR_SYSTEM("mediator", "mediating-heir", "heir", "auditor", "lister", "proxy", "system"),
    /** An heir counts only while they are appointed to list. */
    LISTER("mediator", "mediating-heir", "lister", "heir"),
    /** An heir counts also while all heirs may add things. */
    CONTRIBUTOR("mediator", "mediating-heir", "lister", "heir");

    private final Set<String> roles;

    Who(String... roles) {
        this.roles = Set.of(roles);
    }

    /** @param role as an event's actor states it */
    public boolean includes(String role) {
        return roles.contains(role);
    }

    public Permission may(When when) {
        return new Permission(this, when);
    }
}
