package org.evenhand.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One share as someone typed it: a fraction of the estate, or a number of parts. */
record TypedShare(BigInteger numerator, BigInteger denominator, boolean isParts) {
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,12}) +)?(\\d{1,12}) */ *(\\d{1,12})");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,12}|\\d{0,12}[.,]\\d{1,12}");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    static TypedShare parse(String typed, int heir) {
        // The space keeps 33⅓ from becoming 331/3 when the sign is spelled out.
        String text = Normalizer.normalize(typed.replaceAll("[¼-¾⅐-⅞]", " $0"), Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .strip();
        if (text.isEmpty()) {
            throw new Shares.Invalid(heir, "share_missing");
        }
        boolean percent = text.endsWith("%");
        String number = percent ? text.substring(0, text.length() - 1).strip() : text;
        Matcher fraction = FRACTION.matcher(number);
        BigInteger numerator;
        BigInteger denominator;
        if (fraction.matches()) {
            denominator = new BigInteger(fraction.group(3));
            BigInteger whole = fraction.group(1) == null ? BigInteger.ZERO : new BigInteger(fraction.group(1));
            numerator = whole.multiply(denominator).add(new BigInteger(fraction.group(2)));
        } else if (DECIMAL.matcher(number).matches()
                && (percent || !MAYBE_THOUSANDS.matcher(number).matches())) {
            BigDecimal decimal = new BigDecimal(number.replace(',', '.'));
            numerator = decimal.unscaledValue();
            denominator = BigInteger.TEN.pow(decimal.scale());
        } else {
            throw new Shares.Invalid(heir, "share_unreadable");
        }
        if (denominator.signum() == 0) {
            throw new Shares.Invalid(heir, "share_unreadable");
        }
        if (numerator.signum() == 0) {
            throw new Shares.Invalid(heir, "share_zero");
        }
        return percent
                ? new TypedShare(numerator, denominator.multiply(BigInteger.valueOf(100)), false)
                : new TypedShare(numerator, denominator, !fraction.matches());
    }
}
