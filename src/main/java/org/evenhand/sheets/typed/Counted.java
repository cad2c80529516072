package org.evenhand.sheets.typed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;

/**
 * A typed name, and how many of the thing it says there are.
 *
 * @param count digits, or empty
 */
public record Counted(String name, String count) {
    private static final String COUNT = "(?<count>[1-9]\\d?,\\d{3}|[1-9]\\d{0,4})";
    private static final String NAME = "(?<name>\\P{L}*+\\p{L}.*?)";
    private static final String PIECES = Term.PIECES.expression() + "\\.?";

    /** Neither is found in "4 x 6 rug", "Jeep 4x4" or "BMW X5". */
    private static final List<Pattern> TIMES = Stream.of(
                    COUNT + "\\h?(?:[xX]\\h|×\\h?)(?!\\d)" + NAME,
                    NAME + "(?:,?\\h[x×]|(?<![\\d\\h]),?\\h[x×]\\h|(?<!\\d)×)" + COUNT,
                    NAME + "(?<![\\d\\h]),?\\h" + COUNT + "\\h?[x×]",
                    NAME + "\\h?\\((?=[^)]*[x×])[x×]?\\h?" + COUNT + "\\h?[x×]?\\)",
                    NAME + "[\\h,(]+" + Term.BEFORE_COUNT.expression() + "[.:]?\\h?" + COUNT + "\\)?")
            .map(Pattern::compile)
            .toList();

    /** These also give the size of a set, as in "Tea set, 12 pieces". A year is no count. */
    private static final List<Pattern> LESS_SURE = Stream.of(
                    COUNT + "\\h?" + PIECES + Vocabulary.EDGE + "\\h?" + NAME,
                    NAME + "[\\h,，(（]*(?<![\\d.,/x×-])" + Vocabulary.EDGE + COUNT + "\\h?" + PIECES + "[)）]?",
                    NAME + "\\h?\\((?<count>[1-9]\\d{0,2})\\)",
                    "(?!(?:1[4-9]|20)\\d\\d\\h|\\d{5})" + COUNT + "\\h(?=\\p{L})(?!(?:x|" + Term.MEASURE.expression()
                            + ")" + Vocabulary.EDGE + ")" + NAME)
            .map(Pattern::compile)
            .toList();

    private static final Pattern WHOLE_SET =
            Pattern.compile(Vocabulary.EDGE + Term.WHOLE_SET.expression() + Vocabulary.EDGE);

    public static Counted in(String name) {
        if (name.chars().noneMatch(Character::isDigit)) {
            return new Counted(name, "");
        }
        return Stream.concat(TIMES.stream(), WHOLE_SET.matcher(name).find() ? Stream.empty() : LESS_SURE.stream())
                .map(pattern -> pattern.matcher(name))
                .filter(Matcher::matches)
                .map(found -> new Counted(
                        Prices.trimmed(found.group("name")),
                        found.group("count").replace(",", "")))
                .findFirst()
                .orElseGet(() -> new Counted(name, ""));
    }
}
