package org.evenhand.web.page;

/** The browser has no session in this estate, or the form that it sent was for someone else. */
final class NotSignedIn extends RuntimeException {
    private static final long serialVersionUID = 1;

    enum Cause {
        SIGNED_OUT,
        /** The browser holds several people, and it is the turn of a different one. */
        ANOTHERS_TURN,
        /** The session was that of someone who no longer acts for an heir, or no longer helps to organise. */
        PART_ENDED
    }

    private final Cause why;

    NotSignedIn() {
        this(Cause.SIGNED_OUT);
    }

    NotSignedIn(Cause why) {
        super(null, null, false, false);
        this.why = why;
    }

    Cause why() {
        return why;
    }
}
