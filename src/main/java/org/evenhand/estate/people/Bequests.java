package org.evenhand.estate.people;

import java.util.UUID;

/** What the register needs to know from the list of belongings, which itself stands on the register. */
public interface Bequests {
    boolean anyTo(UUID heir);
}
