package org.evenhand.platform.jobs;

/**
 * Background work, implemented by a CDI bean. A crash can fall between the work and the note that it is done, so running
 * twice with one id must do no harm.
 */
public interface Job {
    /** Stored with each queued run, so it must stay the same from release to release. */
    String name();

    /** Runs outside any transaction. An exception means a later retry. At shutdown the thread is interrupted. */
    void run(String id);

    default Weight weight() {
        return Weight.LIGHT;
    }

    /** Each has a queue and threads of its own, so that no job waits behind a heavier one. */
    enum Weight {
        LIGHT,
        /** Takes the processor, mostly for seconds. */
        HEAVY,
        /** Takes it for minutes. */
        LONG
    }
}
