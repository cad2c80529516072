package org.evenhand.text;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes an unexpected failure for the log. */
public final class Failures {
    private static final int DEEPEST_CAUSE = 8;
    private static final int MOST_FRAMES = 15;

    private Failures() {}

    /** Types and places only: a message can quote points, a token or whatever else was being handled. */
    public static String withoutMessages(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .map(cause -> cause.getClass().getName()
                        + Arrays.stream(cause.getStackTrace())
                                .limit(MOST_FRAMES)
                                .map(frame -> "\n\tat " + frame)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\nCaused by "));
    }
}
