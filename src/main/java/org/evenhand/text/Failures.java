package org.evenhand.text;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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

    /** Also among suppressed exceptions, where the transaction manager puts the reason for a failed commit. */
    public static boolean anyCause(Throwable failure, Predicate<Throwable> wanted) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        var waiting = new ArrayDeque<>(List.of(failure));
        while (!waiting.isEmpty()) {
            Throwable next = waiting.remove();
            if (wanted.test(next)) {
                return true;
            }
            if (seen.add(next)) {
                Collections.addAll(waiting, next.getSuppressed());
                if (next.getCause() != null) {
                    waiting.add(next.getCause());
                }
            }
        }
        return false;
    }
}
