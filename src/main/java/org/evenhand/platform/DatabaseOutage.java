package org.evenhand.platform;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a database that is away, which passes, from a fault in the program, which does not. */
public final class DatabaseOutage {
    /** Connection lost or refused; too many connections; server shutting down, crashed or starting. */
    private static final Pattern STATES = Pattern.compile("08(?!P01)...|53300|57P0[123]");

    /** The pool gives its own failures no SQL state. */
    private static final Pattern POOL_MESSAGES =
            Pattern.compile("acquisition timeout|connection is closed", Pattern.CASE_INSENSITIVE);

    private DatabaseOutage() {}

    public static boolean isCauseOf(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        var waiting = new ArrayDeque<>(List.of(failure));
        while (!waiting.isEmpty()) {
            Throwable next = waiting.remove();
            if (next instanceof SQLException sql && isOutage(sql)) {
                return true;
            }
            if (seen.add(next)) {
                // The transaction manager attaches the reason for a failed commit as a suppressed exception.
                Collections.addAll(waiting, next.getSuppressed());
                if (next.getCause() != null) {
                    waiting.add(next.getCause());
                }
            }
        }
        return false;
    }

    private static boolean isOutage(SQLException failure) {
        return failure.getSQLState() == null
                ? POOL_MESSAGES.matcher(String.valueOf(failure.getMessage())).find()
                : STATES.matcher(failure.getSQLState()).matches();
    }
}
