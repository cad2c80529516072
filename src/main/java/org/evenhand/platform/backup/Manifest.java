package org.evenhand.platform.backup;

import java.util.List;
import java.util.Map;

/** What a backup holds: the version of its schema, each table's columns, and each sequence's last value. */
record Manifest(int format, String schemaVersion, Map<String, List<String>> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "evenhand-backup.json";

    static String entryOf(String table) {
        return "tables/" + table;
    }
}
