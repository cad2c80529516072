package org.evenhand.sheets.typed;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** A list as people type it: a thing to a line, perhaps with how many there are and a price. Its lines show each other's habits. */
public final class TypedList {
    /** A name has at most 200 characters, so a much longer line is refused whatever is in it. */
    private static final int LONGEST_LINE = 400;

    private static final int SAMPLE_LINES = 200;
    private static final Pattern BARE_PRICE =
            Pattern.compile("(\\P{L}*+\\p{L}.*?)(?:\\h[-–—=]|[:：])\\h?(\\d[\\d.,'’]{0,20})");
    private static final Pattern YEAR = Pattern.compile("(?:1[4-9]|20)\\d\\d");

    private final Prices prices;
    private final boolean pricesComeFirst;
    private final boolean pricesAreBare;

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
        pricesAreBare = isHabit(things, line -> {
            Matcher bare = BARE_PRICE.matcher(line);
            return bare.matches() && !YEAR.matcher(bare.group(2)).matches();
        });
    }

    public TypedLine read(String line) {
        if (line.length() > LONGEST_LINE || line.endsWith(":")) {
            return new TypedLine(line, "", "", "", "", List.of());
        }
        Prices.Priced priced = priced(line);
        Counted counted = Counted.in(priced.before());
        List<Message> doubts = new ArrayList<>(priced.doubts());
        prices.firstAmountIn(priced.before())
                .ifPresent(amount -> doubts.add(Message.of("doubt_amount_in_name", amount.group())));
        if (priced.each() && counted.count().isEmpty()) {
            doubts.add(Message.of("doubt_each_without_count"));
        }
        return new TypedLine(
                counted.name(),
                priced.remark(),
                priced.price(),
                counted.count(),
                counted.count().isEmpty() ? "" : priced.before(),
                doubts);
    }

    /** The line up to its price. */
    public String withoutPrice(String line) {
        return line.length() > LONGEST_LINE ? line : priced(line).before();
    }

    private Prices.Priced priced(String line) {
        Matcher bare = BARE_PRICE.matcher(line);
        return prices.in(line)
                .or(() -> leadingAmount(line)
                        .filter(amount -> pricesComeFirst)
                        .flatMap(amount -> prices.in(
                                line.substring(amount.end()).replaceFirst("^[-–—:\\h]+", "") + ": " + amount.group())))
                .orElseGet(() -> pricesAreBare && bare.matches()
                        ? new Prices.Priced(bare.group(1), bare.group(2), "", false, List.of())
                        : new Prices.Priced(line, "", "", false, List.of()));
    }

    private Optional<MatchResult> leadingAmount(String line) {
        return prices.firstAmountIn(line).filter(amount -> amount.start() == 0);
    }

    private static boolean isHabit(List<String> lines, Predicate<String> habit) {
        long following = lines.stream().filter(habit).count();
        return following > 1 && following * 2 > lines.size();
    }
}
