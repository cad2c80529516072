package org.evenhand.record;

import org.evenhand.text.Refusal;

/** A record that does not hold together. The message names the place. */
public final class Mismatch extends Refusal {
    private static final long serialVersionUID = 1L;

    Mismatch(String textKey, Object... arguments) {
        super(textKey, arguments);
    }

    static void unless(boolean holds, String textKey, Object... arguments) {
        if (!holds) {
            throw new Mismatch(textKey, arguments);
        }
    }
}
