package org.evenhand.valuation.worth;

import java.util.List;

/** The five one-tap answers, from the lowest up. Forms name a rating by its place here. */
public enum Rating {
    NOT_FOR_ME,
    /** "If nobody else wants it", which counts for nothing. Before the third rule it was "Would take", which counted. */
    LOWEST,
    LIKE,
    LOVE,
    TREASURED;

    /** Those that say that the heir wants a thing, from the highest down. */
    public static final List<Rating> WANTING = List.of(TREASURED, LOVE, LIKE);

    public static Rating at(int place) {
        return values()[Math.floorMod(place, values().length)];
    }
}
