package org.evenhand.testing;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.evenhand.platform.database.DatabaseAddress;

/** Looks into a database from outside the application. */
public record Sql(DatabaseAddress database) {
    /** The database of the application that {@code @QuarkusTest} runs. */
    public static Sql ofTests() {
        Config config = ConfigProvider.getConfig();
        return new Sql(new DatabaseAddress(
                config.getValue("quarkus.datasource.jdbc.url", String.class),
                config.getValue("quarkus.datasource.username", String.class),
                config.getValue("quarkus.datasource.password", String.class)));
    }

    /** Runs the statement and keeps its locks until the connection is closed. */
    public Connection holding(String sql) throws SQLException {
        Connection connection = database.connect();
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return connection;
    }

    /** The names under which the connections that now wait for a lock were opened. */
    public List<String> waitingForLocks() throws SQLException {
        return texts("select application_name from pg_stat_activity where wait_event_type = 'Lock'");
    }

    public void execute(String sql) throws SQLException {
        try (var connection = database.connect();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of every row. */
    public List<String> texts(String sql) throws SQLException {
        try (var connection = database.connect();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            var texts = new ArrayList<String>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    /** Makes another database on the same server. */
    public Sql createDatabase(String name) throws SQLException {
        execute("create database " + name);
        String url = database.url().replaceFirst("[^/]+$", name);
        return new Sql(new DatabaseAddress(url, database.user(), database.password()));
    }
}
