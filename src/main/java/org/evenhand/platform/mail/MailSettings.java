package org.evenhand.platform.mail;

import java.util.Arrays;
import java.util.Optional;
import org.evenhand.platform.SettingReader;
import org.evenhand.text.EmailAddresses;

/** The mail server that the host named. */
record MailSettings(String host, int port, Security security, String from, Optional<Login> login) {
    enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    record Login(String user, String password) {
        @Override
        public String toString() {
            return "login of " + user;
        }
    }

    /** Empty if the host named none. */
    static Optional<MailSettings> read(SettingReader reader) {
        return reader.text("smtp.host").map(host -> {
            Security security = security(reader);
            int port = reader.number("smtp.port", security.usualPort, 1, 65_535);
            Optional<Login> login = reader.text("smtp.user").map(user -> new Login(user, password(reader)));
            return new MailSettings(host.strip(), port, security, sender(reader), login);
        });
    }

    private static Security security(SettingReader reader) {
        String typed = reader.text("smtp.security").orElse("starttls").strip();
        return Arrays.stream(Security.values())
                .filter(security -> security.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> reader.wrong("smtp.security", "starttls, tls or none"));
    }

    private static String password(SettingReader reader) {
        return reader.text("smtp.password")
                .orElseThrow(() -> reader.wrong("smtp.password", "set when there is a user"));
    }

    private static String sender(SettingReader reader) {
        return reader.text("smtp.from")
                .flatMap(EmailAddresses::inAscii)
                .orElseThrow(() -> reader.wrong("smtp.from", "a plain address, such as evenhand@example.org"));
    }
}
