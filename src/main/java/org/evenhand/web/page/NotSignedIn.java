package org.evenhand.web.page;

/** No session for this estate, or a form that was filled in under someone else's. */
final class NotSignedIn extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotSignedIn() {
        super(null, null, false, false);
    }
}
