package org.evenhand.estate.people;

import java.util.UUID;

/** What the register needs to know from the list of belongings, which itself stands on the register. */
public interface Bequests {
    /** Whether anything is bequeathed to the heir, or already taken by them. */
    boolean anyTo(UUID heir);
}
