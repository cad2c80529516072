package org.evenhand.sheets.typed;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** A list as people type it: a thing to a line, perhaps with how many there are and a price. Its lines show each other's habits. */
public final class TypedList {
    /** A name has at most 200 characters, so a much longer line is refused whatever is in it. */
    private static final int LONGEST_LINE = 400;

    private static final int SAMPLE_LINES = 200;
    private static final Pattern BARE_PRICE =
            Pattern.compile("(\\P{L}*+\\p{L}.*?)(?:\\h[-–—=]|[:：])\\h?(\\d[\\d.,'’]{0,20})");
    private static final Pattern NUMBER_AT_THE_END =
            Pattern.compile("(\\P{L}*+\\p{L}.*?)(?<![\\d,]),?\\h(\\d[\\d.,'’]{0,20})");
    /** With cents or thousands, which a count or a label seldom has. */
    private static final Pattern LIKE_A_PRICE = Pattern.compile("(?<=\\h)\\d{1,6}(?:[.,]\\d{3})?[.,]\\d{2,3}$");

    private static final int LARGEST_USUAL_COUNT = 12;
    private static final int FEWEST_WITH_NUMBERS = 3;
    /** Such as "3.5 lakh", which is left to the mediator to write out. */
    private static final Pattern IN_WORDS = Pattern.compile(
            Stream.of(Term.THOUSANDS, Term.TEN_THOUSANDS, Term.HUNDRED_THOUSANDS, Term.MILLIONS, Term.TEN_MILLIONS)
                    .map(Term::expression)
                    .collect(Collectors.joining(
                            "|", "(?<![\\d.,])\\d[\\d.,万]{0,9}\\h?(?=\\p{L}{2})(?:mil|", ")" + Vocabulary.EDGE)));

    private static final Pattern EURO_AS_COMMA = Pattern.compile("(?<![\\dx×])(\\d{1,6})€(\\d\\d)(?![.,]?\\d)");
    private static final Pattern FULL_WIDTH_FIGURE = Pattern.compile("[０-９][０-９，．]{0,20}(?=[円元])");
    private static final Pattern YEAR = Pattern.compile("(?:1[4-9]|20)\\d\\d");

    private final Prices prices;
    private final boolean pricesComeFirst;
    /** Finds a price that has no currency, if the lines are in the habit of having one. */
    private final Optional<Pattern> barePrice;

    /**
     * @param lines without their {@link ListMarks}, and none of them blank
     * @param units a regular expression for the currencies that every list may have
     * @param own the estate's, if it is known
     */
    public TypedList(List<String> lines, String units, @Nullable Currency own) {
        prices = own == null
                ? new Prices(units, true)
                : new Prices(
                        LocalMoney.of(own).spellings() + "|" + units,
                        LocalMoney.of(own).hasDecimalComma());
        List<String> things = lines.stream()
                .filter(line -> line.length() <= LONGEST_LINE && !line.endsWith(":"))
                .limit(SAMPLE_LINES)
                .toList();
        pricesComeFirst = isHabit(things, line -> leadingAmount(line).isPresent());
        barePrice = isHabit(things, line -> bareNumber(BARE_PRICE, line).isPresent())
                ? Optional.of(BARE_PRICE)
                : Optional.of(NUMBER_AT_THE_END).filter(any -> endInPrices(things));
    }

    private static Optional<Matcher> bareNumber(Pattern form, String line) {
        return Optional.of(form.matcher(line))
                .filter(bare -> bare.matches() && !YEAR.matcher(bare.group(2)).matches());
    }

    /** "Sofa 400" is a price among its like. Small numbers, and those after one name, are counts or labels. */
    private static boolean endInPrices(List<String> lines) {
        long names = lines.stream()
                .flatMap(line -> bareNumber(NUMBER_AT_THE_END, line).stream())
                .filter(bare ->
                        !bare.group(2).matches("\\d\\d?") || Integer.parseInt(bare.group(2)) > LARGEST_USUAL_COUNT)
                .map(bare -> bare.group(1))
                .distinct()
                .count();
        return names >= FEWEST_WITH_NUMBERS && names * 2 > lines.size();
    }

    public TypedLine read(String line) {
        if (line.length() > LONGEST_LINE || line.endsWith(":")) {
            return new TypedLine(line, "", "", "", "", List.of());
        }
        Prices.Priced priced = priced(line);
        Counted counted = Counted.in(priced.before());
        List<Message> doubts = new ArrayList<>(priced.doubts());
        prices.firstAmountIn(priced.before())
                .or(() -> IN_WORDS.matcher(priced.before()).results().findFirst())
                .or(() -> LIKE_A_PRICE
                        .matcher(priced.before())
                        .results()
                        .findFirst()
                        .filter(any -> priced.price().isEmpty()))
                .ifPresent(amount -> doubts.add(Message.of("doubt_amount_in_name", amount.group())));
        if (priced.basis() == Prices.Basis.EACH && counted.count().isEmpty()) {
            doubts.add(Message.of("doubt_each_without_count"));
        }
        boolean guessed =
                priced.basis() == Prices.Basis.LIKELY_EACH && !counted.count().isEmpty();
        if (guessed) {
            doubts.add(Message.of("doubt_each_guessed", priced.price()));
        }
        return new TypedLine(
                counted.name(),
                priced.remark(),
                guessed ? priced.price() + " each" : priced.price(),
                counted.count(),
                counted.count().isEmpty() ? "" : priced.before(),
                doubts);
    }

    /** The line up to its price. */
    public String withoutPrice(String line) {
        return line.length() > LONGEST_LINE ? line : priced(line).before();
    }

    private Prices.Priced priced(String typed) {
        String line = FULL_WIDTH_FIGURE
                .matcher(EURO_AS_COMMA.matcher(typed).replaceAll("$1,$2 €"))
                .replaceAll(figure -> Normalizer.normalize(figure.group(), Normalizer.Form.NFKC));
        return prices.in(line)
                .or(() -> leadingAmount(line)
                        .filter(amount -> pricesComeFirst)
                        .flatMap(amount -> prices.in(
                                line.substring(amount.end()).replaceFirst("^[-–—:\\h]+", "") + ": " + amount.group())))
                .or(() -> barePrice
                        .map(form -> form.matcher(line))
                        .filter(Matcher::matches)
                        .map(bare -> bareIn(typed, bare)))
                .orElseGet(() -> Prices.Priced.plain(typed, ""));
    }

    /** After no more than a space or a comma, 1952 is as likely to be the year of a thing as its price. */
    private static Prices.Priced bareIn(String line, Matcher bare) {
        return bare.pattern() == NUMBER_AT_THE_END
                        && YEAR.matcher(bare.group(2)).matches()
                ? new Prices.Priced(
                        line, "", "", Prices.Basis.UNSAID, List.of(Message.of("doubt_amount_in_name", bare.group(2))))
                : Prices.Priced.plain(bare.group(1), bare.group(2));
    }

    private Optional<MatchResult> leadingAmount(String line) {
        return prices.firstAmountIn(line).filter(amount -> amount.start() == 0);
    }

    private static boolean isHabit(List<String> lines, Predicate<String> habit) {
        long following = lines.stream().filter(habit).count();
        return following > 1 && following * 2 > lines.size();
    }
}
