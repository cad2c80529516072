package org.evenhand.platform.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Asks the database what it holds, so that no table can be left out of a backup by mistake. */
record Schema(Connection connection) {
    private static final String HISTORY = "flyway_schema_history";

    /** Empty if no migration has run. */
    Optional<String> version() throws SQLException {
        if (texts("select 'found' where to_regclass(?) is not null", HISTORY).isEmpty()) {
            return Optional.empty();
        }
        return texts("select version from " + HISTORY
                        + " where success and version is not null order by installed_rank desc")
                .stream()
                .findFirst();
    }

    /** Each table comes after those it refers to. */
    List<String> tables() throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        Set<String> seen = new LinkedHashSet<>(Set.of(HISTORY));
        for (String table : texts("select tablename from pg_tables where schemaname = current_schema() order by 1")) {
            addAfterParents(table, seen, ordered);
        }
        return List.copyOf(ordered);
    }

    private void addAfterParents(String table, Set<String> seen, Set<String> ordered) throws SQLException {
        if (seen.add(table)) {
            String parents = """
                    select relname from pg_constraint join pg_class on pg_class.oid = confrelid
                    where contype = 'f' and conrelid = ?::regclass order by 1
                    """;
            for (String parent : texts(parents, quoted(table))) {
                addAfterParents(parent, seen, ordered);
            }
            ordered.add(table);
        }
    }

    List<String> columns(String table) throws SQLException {
        return texts("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
                """, quoted(table));
    }

    Map<String, Long> sequences() throws SQLException {
        var values = new TreeMap<String, Long>();
        try (PreparedStatement statement = connection.prepareStatement("""
                        select sequencename, last_value from pg_sequences
                        where schemaname = current_schema() and last_value is not null
                        """);
                ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                values.put(rows.getString(1), rows.getLong(2));
            }
        }
        return values;
    }

    void setSequence(String sequence, long value) throws SQLException {
        texts("select setval(?::regclass, ?::bigint)", quoted(sequence), String.valueOf(value));
    }

    boolean hasRows(String table) throws SQLException {
        return !texts("select 'row' from " + quoted(table) + " limit 1").isEmpty();
    }

    boolean usedByServer() throws SQLException {
        return !texts(
                        "select pid from pg_stat_activity where datname = current_database() and application_name = 'evenhand'")
                .isEmpty();
    }

    static String copyOf(String table, List<String> columns) {
        return "copy " + quoted(table)
                + columns.stream().map(Schema::quoted).collect(Collectors.joining(", ", " (", ")"));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private List<String> texts(String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            var texts = new ArrayList<String>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
            }
            return texts;
        }
    }
}
