package org.evenhand.platform.mail;

import java.util.Optional;
import java.util.regex.Pattern;
import org.evenhand.text.EmailAddresses;

/** One message. Whatever was typed, its address and subject can only ever fill their own header. */
record Letter(String to, String subject, String body) {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** Empty if the recipient is not a single plain address. */
    static Optional<Letter> of(String to, String subject, String body) {
        // Mail programs would decode text that starts with "=?" into something else.
        String oneLine =
                BREAKS.matcher(subject).replaceAll(" ").replace("=?", "= ?").strip();
        return EmailAddresses.inAscii(to).map(address -> new Letter(address, oneLine, body.replace("\0", "")));
    }

    @Override
    public String toString() {
        return "a letter";
    }
}
