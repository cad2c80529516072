package org.evenhand.web.page;

/** The browser has no session in this estate, or the form that it sent was for someone else. */
final class NotSignedIn extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean anothersTurn;

    NotSignedIn() {
        this(false);
    }

    /** @param anothersTurn whether the browser holds several people, and it is the turn of a different one */
    NotSignedIn(boolean anothersTurn) {
        super(null, null, false, false);
        this.anothersTurn = anothersTurn;
    }

    boolean isAnothersTurn() {
        return anothersTurn;
    }
}
