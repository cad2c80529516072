package org.evenhand.text;

import java.util.List;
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

    /** For what people type, where a domain with no dot, or with one out of place, is a slip. */
    static boolean isComplete(String text) {
        String[] labels = text.substring(text.indexOf('@') + 1).split("\\.", -1);
        return text.length() <= LONGEST
                && isSingle(text)
                && labels.length > 1
                && !List.of(labels).contains("");
    }
}
