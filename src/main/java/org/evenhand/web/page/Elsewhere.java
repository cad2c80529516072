package org.evenhand.web.page;

/** The page that was asked for is not the one for this person now. */
final class Elsewhere extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;

    Elsewhere(String path) {
        super(null, null, false, false);
        this.path = path;
    }

    String path() {
        return path;
    }
}
