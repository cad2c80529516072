package org.evenhand.platform.jobs;

import java.time.Duration;

/** Recurring work, implemented by a CDI bean. Each turn runs on one instance, outside any transaction. */
public interface Chore {
    String name();

    /** The pause between the end of one turn and the start of the next. */
    Duration every();

    void run();
}
