package org.evenhand.platform.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/**
 * A failed delivery, and what the host can do about it. The message never has the words of the server's reply: a spam
 * filter may quote the link it disliked.
 */
final class NotDelivered extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int DEEPEST_CAUSE = 8;
    private static final String CHECK_LOGIN = "Check EVENHAND_SMTP_USER and EVENHAND_SMTP_PASSWORD.";
    private static final String CHECK_SENDER =
            "Check that EVENHAND_SMTP_USER, with EVENHAND_SMTP_PASSWORD, may send as EVENHAND_SMTP_FROM.";
    private static final String CHECK_SERVER =
            "Check EVENHAND_SMTP_HOST, EVENHAND_SMTP_PORT and EVENHAND_SMTP_SECURITY.";

    /** The statuses of RFC 3463 that say that the recipient's address or mailbox is at fault. */
    private static final Pattern ABOUT_MAILBOX = Pattern.compile("^\\d{3}[ -]5\\.(1\\.([1-46]|10)|2\\.[1-3])\\b");

    /** Many servers keep their verdict on the sender until they have heard the recipient, or the whole message. */
    private static final Pattern ABOUT_SETUP = Pattern.compile(
            "^53[0458]|^\\d{3}[ -]5\\.(1\\.[78]|7\\.60)\\b"
                    + "|sender|sendas|relay|authenticat|client host|helo|not verified",
            Pattern.CASE_INSENSITIVE);

    /** Gmail and Microsoft answer with these when the sending account has used up its day, though the code says "never". */
    private static final Pattern SENDERS_QUOTA =
            Pattern.compile("^\\d{3}[ -]5\\.4\\.5\\b|Submission\\S*Quota", Pattern.CASE_INSENSITIVE);

    /** Other servers only say so in words. 5.2.0 names no cause, and is Microsoft's for the same. */
    private static final Pattern LIKELY_QUOTA = Pattern.compile(
            "^\\d{3}[ -]5\\.2\\.0\\b|(sending|daily|hourly|rate) (\\w+ )?(limit|quota)|too many (messages|e-?mails|mails)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern QUOTED_ADDRESS = Pattern.compile("\\S*(@|://)\\S*");

    private final boolean permanent;

    private NotDelivered(String message, boolean permanent) {
        super(message, null, false, false);
        this.permanent = permanent;
    }

    static NotDelivered noServer() {
        return waiting("No mail server is set. Set EVENHAND_SMTP_HOST.");
    }

    static NotDelivered noSignIn() {
        return waiting("The mail server offers no sign-in with PLAIN or LOGIN. "
                + "Check EVENHAND_SMTP_SECURITY, or unset EVENHAND_SMTP_USER.");
    }

    /** @param lastCode of the server's last reply, or below 1 if it gave none */
    static NotDelivered whileConnecting(MessagingException failure, int lastCode) {
        if (failure instanceof AuthenticationFailedException) {
            return lastCode < 400
                    ? noSignIn()
                    : waiting("The mail server refused the sign-in with code " + lastCode + ". " + CHECK_LOGIN);
        }
        Optional<SSLException> insecure = cause(failure, SSLException.class);
        if (insecure.isPresent()) {
            return waiting("No secure connection to the mail server: " + insecure.get()
                    + ". Its certificate must be trusted, and made out to EVENHAND_SMTP_HOST. " + CHECK_SERVER);
        }
        String reason = cause(failure, IOException.class)
                .map(Object::toString)
                .orElse(lastCode >= 400 ? "it answered with code " + lastCode : "it offers no STARTTLS, or hung up");
        return waiting("The mail server could not be used: " + reason + ". " + CHECK_SERVER);
    }

    static NotDelivered whileSending(MessagingException failure) {
        return cause(failure, SMTPAddressFailedException.class)
                .map(refusal -> refused("the recipient", refusal.getReturnCode(), refusal))
                .or(() -> cause(failure, SMTPSendFailedException.class)
                        .map(refusal -> refusal.getCommand().startsWith("MAIL")
                                ? senderRefused(refusal.getReturnCode())
                                : refused("the message", refusal.getReturnCode(), refusal)))
                .orElseGet(NotDelivered::brokeOff);
    }

    private static NotDelivered refused(String what, int code, MessagingException refusal) {
        if (code < 500) {
            return later(code);
        }
        String reply =
                QUOTED_ADDRESS.matcher(String.valueOf(refusal.getMessage())).replaceAll("");
        boolean aboutMailbox = ABOUT_MAILBOX.matcher(reply).find();
        if (SENDERS_QUOTA.matcher(reply).find()) {
            return overQuota(code);
        }
        if (!aboutMailbox && ABOUT_SETUP.matcher(reply).find()) {
            return senderRefused(code);
        }
        if (!aboutMailbox && LIKELY_QUOTA.matcher(reply).find()) {
            return overQuota(code);
        }
        return new NotDelivered("The mail server refused " + what + " with code " + code + ".", true);
    }

    private static NotDelivered senderRefused(int code) {
        return code < 500
                ? later(code)
                : waiting("The mail server refused the sender with code " + code + ". " + CHECK_SENDER);
    }

    private static NotDelivered overQuota(int code) {
        return waiting("The mail server takes no more mail from this account for now, with code " + code
                + ". Its sending quota seems to be used up.");
    }

    private static NotDelivered later(int code) {
        return code < 400 ? brokeOff() : waiting("The mail server asked for a later try with code " + code + ".");
    }

    private static NotDelivered brokeOff() {
        return waiting("The connection to the mail server broke off.");
    }

    private static NotDelivered waiting(String message) {
        return new NotDelivered(message, false);
    }

    private static <T extends Exception> Optional<T> cause(Throwable failure, Class<T> type) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        return causes.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** True only if the server refused this recipient or this message, which no setting would change. */
    boolean permanent() {
        return permanent;
    }
}
