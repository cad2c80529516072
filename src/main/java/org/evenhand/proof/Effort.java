package org.evenhand.proof;

import java.util.function.BooleanSupplier;

/**
 * Counts work, in units of very roughly a nanosecond. Every choice of the search depends on this count and never on the
 * clock, which can only end the search altogether. So a search that finishes repeats on any machine.
 */
final class Effort {
    private static final long BETWEEN_LOOKS = 1_000_000;

    private final BooleanSupplier timeIsUp;
    private long spent;
    private long nextLook = BETWEEN_LOOKS;

    Effort(BooleanSupplier timeIsUp) {
        this.timeIsUp = timeIsUp;
    }

    /** @throws TimeIsUp after which whatever was working must not be used again */
    void spend(long work) {
        spent += work;
        if (spent >= nextLook) {
            nextLook = spent + BETWEEN_LOOKS;
            if (timeIsUp.getAsBoolean()) {
                throw new TimeIsUp();
            }
        }
    }

    long spent() {
        return spent;
    }

    static final class TimeIsUp extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private TimeIsUp() {
            super(null, null, false, false);
        }
    }
}
