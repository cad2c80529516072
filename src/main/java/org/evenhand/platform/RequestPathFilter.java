package org.evenhand.platform;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** Quarkus logs the path of a request that failed, and a path may be someone's personal link. */
@LoggingFilter(name = "without-request-paths")
public final class RequestPathFilter implements Filter {
    @Override
    public boolean isLoggable(LogRecord entry) {
        if ("io.quarkus.vertx.http.runtime.QuarkusErrorHandler".equals(entry.getLoggerName())) {
            entry.setMessage("A request failed");
            entry.setParameters(new Object[0]);
        }
        return true;
    }
}
