package org.evenhand.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;

/** Whatever the application logs while this is open, exceptions included. */
public final class CapturedLog extends Handler {
    private final List<String> entries = new CopyOnWriteArrayList<>();
    private final PatternFormatter format = new PatternFormatter("%s%e");

    public CapturedLog() {
        Logger.getLogger("").addHandler(this);
    }

    public String text() {
        return String.join("\n", entries);
    }

    @Override
    public void publish(LogRecord entry) {
        entries.add(format.format(entry));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        Logger.getLogger("").removeHandler(this);
    }
}
