package org.evenhand.testing;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.inject.spi.CDI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** One estate's rows in every table, found from the schema, so that a new table is not overlooked. */
public final class EstateRows {
    private static final Set<String> NOT_AN_ESTATES =
            Set.of("flyway_schema_history", "jobs", "heavy_jobs", "long_jobs", "outbox");

    private final UUID estate;
    private final List<String> tables = new ArrayList<>();
    private final String everything;

    public EstateRows(UUID estate) {
        this.estate = estate;
        allTables().stream().filter(table -> !NOT_AN_ESTATES.contains(table)).forEach(tables::add);
        everything = tables.stream()
                .map(table -> "'%1$s', (select coalesce(jsonb_agg(t order by t::text), '[]') from %1$s t where %2$s)"
                        .formatted(table, belongs(table)))
                .collect(Collectors.joining(", ", "jsonb_build_object(", ")::text"));
    }

    /** In the order of their creation, in which a table comes after those it refers to. */
    public static List<String> allTables() {
        return query(
                "select relname from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace order by oid");
    }

    /** The first column of every row, if the statement gives any. */
    public static List<String> query(String sql, Object... arguments) {
        try (Connection connection =
                        CDI.current().select(DataSource.class).get().getConnection();
                var statement = connection.prepareStatement(sql)) {
            for (int at = 0; at < arguments.length; at++) {
                statement.setObject(at + 1, arguments[at]);
            }
            List<String> texts = new ArrayList<>();
            if (statement.execute()) {
                try (var rows = statement.getResultSet()) {
                    while (rows.next()) {
                        texts.add(rows.getString(1));
                    }
                }
            }
            return texts;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public String digest() {
        return query("select md5(" + everything + ")").get(0);
    }

    /** By table. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new TreeMap<>();
        query("select key || ' ' || jsonb_array_length(value) from jsonb_each(" + everything + "::jsonb)")
                .forEach(row -> counts.put(row.split(" ")[0], Integer.valueOf(row.split(" ")[1])));
        return counts;
    }

    public String copy() {
        return query("select " + everything).get(0);
    }

    public void restore(String copy) {
        QuarkusTransaction.requiringNew().run(() -> {
            query("delete from estate where id = ?", estate);
            query(
                    tables.stream()
                            .map(table ->
                                    "into_%1$s as (insert into %1$s select r.* from copy, jsonb_populate_recordset(null::%1$s, content -> '%1$s') r)"
                                            .formatted(table))
                            .collect(Collectors.joining(
                                    ", ", "with copy as (select ?::jsonb as content), ", " select 1")),
                    copy);
        });
    }

    private String belongs(String table) {
        List<String> columns = query("select attname from pg_attribute where attrelid = ?::regclass", table);
        String own = " = '" + estate + "'";
        if (table.equals("estate") || columns.contains("estate_id")) {
            return (table.equals("estate") ? "id" : "estate_id") + own;
        }
        return Map.of("person_id", "person", "heir_id", "person", "run_id", "division_run").entrySet().stream()
                .filter(parent -> columns.contains(parent.getKey()))
                .map(parent ->
                        parent.getKey() + " in (select id from " + parent.getValue() + " where estate_id" + own + ")")
                .findFirst()
                .orElseThrow(() -> new AssertionError("EstateRows cannot tell whose rows are in " + table));
    }
}
