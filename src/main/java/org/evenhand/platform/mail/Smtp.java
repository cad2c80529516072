package org.evenhand.platform.mail;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.Settings;
import org.jboss.logging.Logger;

/** Hands letters to the mail server that the host named, each over a connection of its own. */
@Startup(1)
@Singleton
class Smtp {
    private static final Logger LOG = Logger.getLogger(Smtp.class);
    private static final String UTF_8 = "UTF-8";

    private record Server(MailSettings settings, Session session) {}

    private final Optional<Server> server;

    Smtp(SettingReader reader, Settings settings) {
        String ownName =
                Objects.requireNonNullElse(URI.create(settings.publicUrl()).getHost(), "localhost");
        server = MailSettings.read(reader).map(mail -> new Server(mail, session(mail, ownName)));
    }

    private static Session session(MailSettings mail, String ownName) {
        String startTls = String.valueOf(mail.security() == MailSettings.Security.STARTTLS);
        var options = new Properties();
        options.put("mail.smtp.localhost", ownName);
        // Message ids would otherwise name this machine and the user who runs the server.
        options.put("mail.from", mail.from());
        options.put("mail.smtp.ssl.enable", String.valueOf(mail.security() == MailSettings.Security.TLS));
        options.put("mail.smtp.starttls.enable", startTls);
        options.put("mail.smtp.starttls.required", startTls);
        options.put("mail.smtp.ssl.checkserveridentity", "true");
        options.put("mail.smtp.auth.mechanisms", "PLAIN LOGIN");
        options.put("mail.smtp.connectiontimeout", "10000");
        options.put("mail.smtp.timeout", "30000");
        // A plain socket ignores an interrupt, so a stopping server could not hand a waiting letter back.
        options.put("mail.smtp.usesocketchannels", "true");
        options.put("mail.smtp.quitwait", "false");
        return Session.getInstance(options);
    }

    boolean configured() {
        return server.isPresent();
    }

    /** @throws NotDelivered unless the server has taken the letter */
    void deliver(Letter letter) {
        Server target = server.orElseThrow(NotDelivered::noServer);
        var transport = new SMTPTransport(target.session(), null);
        try {
            connect(transport, target.settings());
            MimeMessage message = message(letter, target);
            transport.sendMessage(message, message.getAllRecipients());
        } catch (MessagingException e) {
            throw NotDelivered.whileSending(e);
        } finally {
            hangUp(transport);
        }
    }

    private static void connect(SMTPTransport transport, MailSettings mail) {
        try {
            transport.connect(
                    mail.host(),
                    mail.port(),
                    mail.login().map(MailSettings.Login::user).orElse(null),
                    mail.login().map(MailSettings.Login::password).orElse(null));
        } catch (MessagingException e) {
            throw NotDelivered.whileConnecting(e, transport.getLastReturnCode());
        }
        // The library would go on without signing in, and the refusal that follows can look like a bad recipient.
        if (mail.login().isPresent()
                && !transport.supportsExtension("AUTH")
                && !transport.supportsExtension("AUTH=LOGIN")) {
            throw NotDelivered.noSignIn();
        }
    }

    private static MimeMessage message(Letter letter, Server server) throws MessagingException {
        var message = new MimeMessage(server.session());
        message.setHeader("From", "Evenhand <" + server.settings().from() + ">");
        message.setRecipient(Message.RecipientType.TO, plain(letter.to()));
        message.setSubject(letter.subject(), UTF_8);
        message.setHeader("Auto-Submitted", "auto-generated");
        // A body that goes out in base64 keeps the line ends that it has here.
        message.setText(letter.body().replaceAll("\r?\n", "\r\n"), UTF_8);
        return message;
    }

    /** Unparsed: a letter's address is known to be a single one, and whether it exists is for the server to say. */
    private static InternetAddress plain(String address) {
        var plain = new InternetAddress();
        plain.setAddress(address);
        return plain;
    }

    /** A letter that was taken must not go out again because the goodbye failed. */
    private static void hangUp(SMTPTransport transport) {
        try {
            transport.close();
        } catch (MessagingException e) {
            LOG.debug("The mail server hung up first.");
        }
    }
}
