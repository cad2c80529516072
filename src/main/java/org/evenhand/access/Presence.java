package org.evenhand.access;

import org.evenhand.estate.Person;

/**
 * Whose turn it is in one browser.
 *
 * @param viewer has {@link Person#through} set if a proxy is acting for them
 * @param several whether the browser may hold others of the same estate
 */
public record Presence(Person viewer, boolean several) {
    /** Tells an heir in person from the same heir through a proxy. */
    public static String key(Person viewer) {
        return viewer.through() == null
                ? viewer.id().toString()
                : viewer.id() + "-by-" + viewer.holder().id();
    }
}
