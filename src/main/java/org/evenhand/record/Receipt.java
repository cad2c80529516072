package org.evenhand.record;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.text.Refusal;

/** The head of the chain at one moment, short enough to print and type: the event's number and 128 bits of its hash. */
public record Receipt(int seq, String hashStart) {
    private static final int DIGITS = 32;
    private static final Pattern CODE = Pattern.compile("([1-9]\\d{0,8})[-\\s]+((?:[0-9a-f][-\\s]*){32})");

    /** Takes a hash that was cut short in the database too, so that the page which reports the damage still shows. */
    public static Receipt of(int seq, String hash) {
        return new Receipt(seq, hash.substring(0, Math.min(DIGITS, hash.length())));
    }

    public static Receipt parse(String code) {
        // Someone copying from paper may read 0 as O, and 1 as I or l.
        Matcher parts = CODE.matcher(
                code.strip().toLowerCase(Locale.ROOT).replace('o', '0').replaceAll("[il]", "1"));
        if (!parts.matches()) {
            throw new Refusal("receipt_malformed");
        }
        return new Receipt(Integer.parseInt(parts.group(1)), parts.group(2).replaceAll("[-\\s]", ""));
    }

    public String code() {
        return seq + hashStart.toUpperCase(Locale.ROOT).replaceAll("(.{4})", "-$1");
    }

    /** @param links a chain that {@link Chain#check} has accepted */
    public void checkAgainst(List<Link> links) {
        Mismatch.unless(seq <= links.size(), "verify_receipt_short", seq, links.size());
        Mismatch.unless(links.get(seq - 1).hash().startsWith(hashStart), "verify_receipt_differs", seq);
    }
}
