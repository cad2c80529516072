package org.evenhand.testing;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.platform.database.DatabaseAddress;

/** Looks into a database from outside the application. */
public record Sql(DatabaseAddress database) {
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
