package org.evenhand.platform.database;

import java.nio.file.Path;

/** A database that this process may use until it closes it. */
public interface Database extends AutoCloseable {
    DatabaseAddress address();

    /** A private folder for this process's temporary files. */
    Path scratch();

    @Override
    void close();
}
