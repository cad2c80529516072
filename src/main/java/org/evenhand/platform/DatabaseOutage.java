package org.evenhand.platform;

import java.sql.SQLException;
import java.util.regex.Pattern;
import org.evenhand.text.Failures;

/** Tells a database that is away, which passes, from a fault in the program, which does not. */
public final class DatabaseOutage {
    /** Connection lost or refused; too many connections; server shutting down, crashed or starting. */
    private static final Pattern STATES = Pattern.compile("08(?!P01)...|53300|57P0[123]");

    /** The pool gives its own failures no SQL state. */
    private static final Pattern POOL_MESSAGES =
            Pattern.compile("acquisition timeout|connection is closed", Pattern.CASE_INSENSITIVE);

    private DatabaseOutage() {}

    public static boolean isCauseOf(Throwable failure) {
        return Failures.anyCause(failure, cause -> cause instanceof SQLException sql && isOutage(sql));
    }

    private static boolean isOutage(SQLException failure) {
        return failure.getSQLState() == null
                ? POOL_MESSAGES.matcher(String.valueOf(failure.getMessage())).find()
                : STATES.matcher(failure.getSQLState()).matches();
    }
}
