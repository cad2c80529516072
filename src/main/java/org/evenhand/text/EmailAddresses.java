package org.evenhand.text;

import java.net.IDN;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What counts as an e-mail address. */
public final class EmailAddresses {
    private static final Pattern SINGLE =
            Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]{1,64}@[A-Za-z0-9][A-Za-z0-9.-]{0,252}");
    private static final int LONGEST = 254;

    private EmailAddresses() {}

    /** One bare address in ASCII, which can fill no header but its own. Its domain may be a mere host's name. */
    public static boolean isSingle(String text) {
        return SINGLE.matcher(text).matches();
    }

    /** The address as SMTP carries it, with an international domain in ASCII. Empty unless it is a single one. */
    public static Optional<String> inAscii(String typed) {
        String text = typed.strip();
        int domain = text.lastIndexOf('@') + 1;
        try {
            return Optional.of(text.substring(0, domain) + IDN.toASCII(text.substring(domain)))
                    .filter(EmailAddresses::isSingle);
        } catch (IllegalArgumentException notADomain) {
            return Optional.empty();
        }
    }

    /** Java follows the older standard, which would send mail for straße.de to whoever owns strasse.de. */
    static boolean wouldGoAstray(String text) {
        return text.matches("(?s).*@.*[ßẞς\\x{200C}\\x{200D}].*");
    }

    /** For what people type, where a domain with no dot, or with one out of place, is a slip. */
    static boolean isComplete(String typed) {
        return inAscii(typed)
                .filter(text -> {
                    String[] labels = text.substring(text.indexOf('@') + 1).split("\\.", -1);
                    return text.length() <= LONGEST
                            && labels.length > 1
                            && !List.of(labels).contains("");
                })
                .isPresent();
    }
}
