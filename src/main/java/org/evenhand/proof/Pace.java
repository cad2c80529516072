package org.evenhand.proof;

/** Lets a search share the machine. It can only delay the search, and never changes what a finished one finds. */
public interface Pace {
    /** For a search that has the machine to itself. */
    Pace ALONE = new Pace() {
        @Override
        public boolean mayWork() {
            return true;
        }

        @Override
        public long nanosOwed() {
            return 0;
        }
    };

    /** Each thread of the search asks about once a millisecond, and waits until it may. */
    boolean mayWork();

    /** The waiting so far that does not count towards the time limit. */
    long nanosOwed();
}
