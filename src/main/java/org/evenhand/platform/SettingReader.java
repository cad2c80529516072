package org.evenhand.platform;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Reads settings by their short name, such as {@code smtp.port}, and names the variable when one is wrong. */
public record SettingReader(Config config) {
    /** For the settings that are needed before Quarkus starts. */
    public static SettingReader ofEnvironment() {
        return of(System.getenv());
    }

    public static SettingReader of(Map<String, String> variables) {
        return new SettingReader(new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(variables, EnvConfigSource.ORDINAL))
                .build());
    }

    /** Empty if the setting is missing or blank. */
    public Optional<String> text(String name) {
        return raw("evenhand." + name);
    }

    /** The user's home folder, as the shell names it. */
    public Optional<String> home() {
        return raw("HOME");
    }

    /** Where Windows keeps what programs store for this user. */
    public Optional<String> localAppData() {
        return raw("LOCALAPPDATA");
    }

    /** The program that opens a web address, if the user has named one. */
    public Optional<String> browser() {
        return raw("BROWSER");
    }

    private Optional<String> raw(String key) {
        // A dollar sign in a password is not an expression.
        return Optional.ofNullable(config.getConfigValue(key).getRawValue()).filter(value -> !value.isBlank());
    }

    public int number(String name, int fallback, int least, int most) {
        String value = text(name).orElse(String.valueOf(fallback)).strip();
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) < least || Integer.parseInt(value) > most) {
            throw wrong(name, "a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(value);
    }

    public boolean flag(String name, boolean fallback) {
        String value = text(name).orElse(String.valueOf(fallback)).strip();
        if (!value.matches("(?i)true|false")) {
            throw wrong(name, "true or false");
        }
        return Boolean.parseBoolean(value);
    }

    public SetupException wrong(String name, String expected) {
        String variable = "EVENHAND_" + name.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT);
        return new SetupException(variable + " must be " + expected + ".");
    }
}
