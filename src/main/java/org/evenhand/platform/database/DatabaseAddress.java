package org.evenhand.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.postgresql.Driver;

/** Where a PostgreSQL database is, and how to sign in to it. */
public record DatabaseAddress(String url, String user, String password) {
    /** The external database that the environment names, if it names one. */
    public static Optional<DatabaseAddress> read(SettingReader settings) {
        String url = settings.text("db.url").orElse("").strip();
        if (url.isEmpty()) {
            return Optional.empty();
        }
        if (Driver.parseURL(url, null) == null) {
            throw new SetupException("EVENHAND_DB_URL must look like jdbc:postgresql://host:5432/evenhand.");
        }
        return Optional.of(new DatabaseAddress(
                url,
                settings.text("db.user").orElse("evenhand"),
                settings.text("db.password").orElse("")));
    }

    /** The one that {@link #asConfiguration} gave the running application. */
    public static DatabaseAddress inUse(SettingReader settings) {
        Function<String, String> setting = name -> settings.config()
                .getOptionalValue("quarkus.datasource." + name, String.class)
                .orElse("");
        return new DatabaseAddress(setting.apply("jdbc.url"), setting.apply("username"), setting.apply("password"));
    }

    public Connection connect() throws SQLException {
        var properties = new Properties();
        properties.putAll(
                Map.of("user", user, "password", password, "loginTimeout", "10", "logServerErrorDetail", "false"));
        return new Driver().connect(url, properties);
    }

    /** The configuration that points the application at this database. */
    public Map<String, String> asConfiguration() {
        return Map.of(
                "quarkus.datasource.jdbc.url", literal(url),
                "quarkus.datasource.username", literal(user),
                "quarkus.datasource.password", literal(password));
    }

    /** Configuration would read a dollar sign as the start of an expression. */
    private static String literal(String value) {
        return value.replace("$", "\\$");
    }

    @Override
    public String toString() {
        return "database of " + user;
    }
}
