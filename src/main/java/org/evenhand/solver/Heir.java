package org.evenhand.solver;

/** Someone a portion can go to. */
public final class Heir {
    private final int index;

    Heir(int index) {
        this.index = index;
    }

    int index() {
        return index;
    }
}
