package org.evenhand.estate;

/** What was named does not exist in this estate, or no longer does. */
public final class Gone extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Gone() {
        super(null, null, false, false);
    }
}
