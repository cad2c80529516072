package org.evenhand.sheets.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;
import org.evenhand.text.Message;

/** Finds the price in a typed line. */
final class Prices {
    private static final String FIGURE = "\\d(?:[\\d.,'’]{0,20}\\d)?";
    private static final String NO_CENTS = "[,.:/][-–=]{1,2}(?!\\p{L})";
    private static final String UP_TO = "\\h?(?:[-–—~]|" + Term.UP_TO.expression() + ")\\h?";
    private static final String EACH = Term.EACH.expression();
    private static final Pattern LEAD_IN = Pattern.compile("(?:" + Vocabulary.EDGE + "(?:(?<each>"
            + Term.BEFORE_EACH.expression() + "|" + EACH + ")|" + Term.BEFORE_PRICE.expression() + "|(?<likely>"
            + Term.BEFORE_LIKELY_EACH.expression() + "))[.:]?\\h?){1,3}$");
    private static final Pattern AFTER = Pattern.compile(
            "(?:(?:,|\\h[-–—])?\\h?\\(?(?:(?<basis>" + EACH + "|" + Term.TOGETHER.expression() + ")|"
                    + Term.AFTER_PRICE.expression()
                    + ")" + Vocabulary.EDGE + "\\.?)?\\)?"
                    + "(?<count>\\h[x×]\\h?\\d{1,5})?\\h?(?:[.!。-]|(?:[,;，]|[-–—]\\h|\\.\\h)(?<remark>.*)|[(\\[（](?<aside>.*?)[)\\]）]?)?");
    private static final Pattern EACH_WORD = Pattern.compile(EACH);
    private static final Pattern SEPARATORS = Pattern.compile("(?:[-–—,:=(（，：、\\h]|\\.{2,}+){1,30}$");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(\\d{1,3}) (\\d{3}\\b.*)");
    private static final Pattern ONCE_PAID =
            Pattern.compile(Vocabulary.EDGE + Term.ONCE_PAID.expression() + "(?:\\h\\p{L}{1,3})?$");

    private static final Pattern NOT_TODAYS = Pattern.compile(Vocabulary.EDGE + "(?:" + Term.ONCE_PAID.expression()
            + "|" + Term.TO_REPLACE.expression() + "|" + Term.TOGETHER.expression() + ")" + Vocabulary.EDGE);
    private static final Pattern MINUS = Pattern.compile("\\h[-−]$");

    private static final int LONGEST_ENDING = 30;
    private static final int MOST_AMOUNTS = 4;

    private final Pattern amount;
    private final boolean spacesMarkThousands;

    /**
     * @param before the line up to the price
     */
    record Priced(String before, String price, String remark, Basis basis, List<Message> doubts) {
        static Priced plain(String before, String price) {
            return new Priced(before, price, "", Basis.UNSAID, List.of());
        }
    }

    /** Whether a price is for one piece. */
    enum Basis {
        EACH,
        /** As in "3 rugs at $50" or "Chairs $40 x 6". */
        LIKELY_EACH,
        UNSAID
    }

    /** @param units a regular expression for the signs and words that make a number a price */
    Prices(String units, boolean spacesMarkThousands) {
        this.spacesMarkThousands = spacesMarkThousands;
        String unit = "(?:" + units + ")";
        String grouped = "(?:\\d{1,3}\\h(?=\\d{3}(?!\\d))){0,3}" + FIGURE + "(?:" + NO_CENTS + ")?";
        String after = "\\h?" + unit + "(?!\\p{IsLatin}|\\.?\\h?\\d)";
        amount = Pattern.compile("(?=\\D{0,24}+\\d)" + Vocabulary.EDGE + "(?:" + unit + "\\.?\\h?" + grouped + "(?:"
                + UP_TO + unit + "?\\h?" + grouped + ")?"
                + "|(?<![\\d][.,])(?:(?:" + FIGURE + "\\h?" + unit + UP_TO + "|" + FIGURE + "(?:[-–—~]|\\h"
                + Term.UP_TO.expression() + "\\h))?" + grouped + after
                + "|" + grouped + "(?<=[-–=])))");
    }

    static String trimmed(String name) {
        Matcher end = atTheEnd(SEPARATORS, name);
        return end.find() ? name.substring(0, end.start()).strip() : name.strip();
    }

    Optional<MatchResult> firstAmountIn(String line) {
        return amount.matcher(line).results().findFirst();
    }

    Optional<Priced> in(String line) {
        List<Priced> possible = amount.matcher(line)
                .results()
                .limit(MOST_AMOUNTS)
                .flatMap(found -> at(line, found).stream())
                .toList();
        List<Priced> outside =
                possible.stream().filter(each -> !opensAnAside(each.before())).toList();
        if (outside.size() > 1) {
            // Which of them counts is for the mediator to say, so they are passed on as something that is no number.
            String before = outside.get(0).before();
            return Optional.of(
                    Priced.plain(before, line.substring(before.length()).replaceFirst("^[-–—,:=\\h]+", "")));
        }
        return outside.stream().findFirst();
    }

    private Optional<Priced> at(String line, MatchResult found) {
        Matcher after = AFTER.matcher(line.substring(found.end()));
        String lead = line.substring(0, found.start());
        Matcher leadIn = atTheEnd(LEAD_IN, lead);
        boolean led = leadIn.find();
        String before = trimmed(led ? lead.substring(0, leadIn.start()) : lead);
        if (!after.matches() || before.isEmpty()) {
            return Optional.empty();
        }
        String price = found.group();
        List<Message> doubts = new ArrayList<>();
        Matcher spaced = SPACED_THOUSANDS.matcher(price);
        // No price starts with a zero, so "15 000" is one figure everywhere.
        if (spaced.matches() && before.equals(lead.strip()) && !spaced.group(2).startsWith("0")) {
            doubts.add(Message.of(
                    "doubt_spaced_price", price, spaced.group(2), spacesMarkThousands ? price : spaced.group(2)));
            if (!spacesMarkThousands) {
                before += " " + spaced.group(1);
                price = spaced.group(2);
            }
        }
        if (atTheEnd(ONCE_PAID, before).find()) {
            doubts.add(Message.of("doubt_once_paid", price));
        }
        if (atTheEnd(MINUS, lead).find()) {
            doubts.add(Message.of("doubt_minus", price));
        }
        String remark = Objects.toString(after.group("remark"), Objects.toString(after.group("aside"), ""))
                .replaceFirst("^([^(]*)\\)$", "$1")
                .strip();
        firstAmountIn(remark)
                .filter(other -> !NOT_TODAYS.matcher(remark).find())
                .ifPresent(other -> doubts.add(Message.of("doubt_second_amount", other.group())));
        String basis = Objects.toString(after.group("basis"), led && leadIn.group("each") != null ? "each" : "");
        boolean likely = basis.isEmpty() && (after.group("count") != null || (led && leadIn.group("likely") != null));
        return Optional.of(new Priced(
                before + Objects.toString(after.group("count"), ""),
                (price + " " + basis).strip(),
                remark,
                EACH_WORD.matcher(basis).matches() ? Basis.EACH : likely ? Basis.LIKELY_EACH : Basis.UNSAID,
                doubts));
    }

    private static Matcher atTheEnd(Pattern pattern, String text) {
        return pattern.matcher(text)
                .region(Math.max(0, text.length() - LONGEST_ENDING), text.length())
                .useTransparentBounds(true);
    }

    private static boolean opensAnAside(String text) {
        return text.lastIndexOf('(') > text.lastIndexOf(')');
    }
}
