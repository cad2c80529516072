package org.evenhand.record;

import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Why a record cannot be said to hold. The message names the place. */
public final class Mismatch extends Refusal {
    private static final long serialVersionUID = 1L;

    private final boolean needsNewerVerifier;

    public Mismatch(String textKey, Object... arguments) {
        this(Message.of(textKey, arguments), false);
    }

    private Mismatch(Message reason, boolean needsNewerVerifier) {
        super(reason);
        this.needsNewerVerifier = needsNewerVerifier;
    }

    /** For something that a later release may have written, and that this one would have to understand. */
    public static Mismatch tooNew(String textKey, Object... arguments) {
        return new Mismatch(Message.of(textKey, arguments), true);
    }

    public static void unless(boolean holds, String textKey, Object... arguments) {
        if (!holds) {
            throw new Mismatch(textKey, arguments);
        }
    }

    /** If so, nothing was found to be wrong: this release cannot tell whether the record holds. */
    public boolean needsNewerVerifier() {
        return needsNewerVerifier;
    }
}
