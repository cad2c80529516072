package org.evenhand.estate;

/** The person's role does not permit this, or what they named is not in their estate. */
public final class NotAllowed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotAllowed() {
        super(null, null, false, false);
    }

    public static void unless(boolean permitted) {
        if (!permitted) {
            throw new NotAllowed();
        }
    }
}
