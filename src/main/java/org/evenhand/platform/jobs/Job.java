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

    /** Heavy jobs run one at a time on each instance, apart from all others. */
    default boolean heavy() {
        return false;
    }
}
