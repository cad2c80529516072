package org.evenhand.sheets.grid;

import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.sheets.words.Vocabulary;

/** The signs, words and codes by which people say which money they mean. */
public final class CurrencyMarks {
    private static final String DOLLARS =
            "USD CAD AUD NZD SGD HKD TWD BBD BMD BND BSD BZD FJD GYD JMD KYD LRD NAD SBD SRD TTD XCD";

    /** Signs in lower case, and the codes that they can stand for. Words are in the {@link Vocabulary}. */
    private static final Map<String, String> SIGNS = Stream.of(
                    "$=" + DOLLARS + " MXN ARS CLP COP UYU DOP CUP BRL NIO CVE MOP TOP WST",
                    "£=GBP EGP FKP GIP LBP SDG SHP SSP SYP",
                    "€ eur=EUR",
                    "us$ u$ usd=USD",
                    "gbp=GBP",
                    "c$=CAD NIO",
                    "ca$=CAD",
                    "a$ au$=AUD",
                    "nz$=NZD",
                    "hk$=HKD",
                    "s$ sg$=SGD",
                    "nt$=TWD",
                    "mx$=MXN",
                    "r$=BRL",
                    "¥ ￥=JPY CNY",
                    "kr=SEK NOK DKK ISK",
                    "fr=CHF XAF XOF XPF BIF CDF DJF GNF KMF RWF",
                    "sfr=CHF",
                    "dm=DEM",
                    "₹=INR",
                    "rs ₨=INR PKR LKR NPR MUR SCR",
                    "₩=KRW KPW",
                    "₽=RUB",
                    "₪=ILS",
                    "₺=TRY",
                    "₴=UAH",
                    "₱=PHP",
                    "₦=NGN",
                    "₫=VND",
                    "฿=THB")
            .map(entry -> entry.split("=", 2))
            .flatMap(entry -> Stream.of(entry[0].split(" ", -1)).map(mark -> Map.entry(mark, entry[1])))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Map<String, Set<String>> WORDS = Vocabulary.currencyWords();
    private static final Set<String> ISO_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern WORD = Pattern.compile("(?<!\\p{L})[A-Z]{1,2}\\p{Sc}|\\p{Sc}|\\p{L}++");

    private CurrencyMarks() {}

    public static List<String> in(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(CurrencyMarks::isMark)
                .toList();
    }

    public static boolean isMark(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return WORD.matcher(word).matches()
                && (isSign(word) || ISO_CODES.contains(word) || SIGNS.containsKey(lower) || WORDS.containsKey(lower));
    }

    /** A regular expression for the marks that cannot be part of a thing's name, as the codes CUP and TOP or a car's RS can. */
    static String unmistakable() {
        return Stream.concat(Stream.of("kr", "fr", "sfr", "rs", "eur", "usd", "gbp"), WORDS.keySet().stream())
                .flatMap(word -> Stream.of(word, word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .collect(Collectors.joining("|", "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|SFr|", ""));
    }

    /** The first mark in the text that cannot mean this currency. */
    public static Optional<String> foreignIn(String text, Currency currency) {
        return in(text).stream()
                .filter(mark -> !canMean(mark, currency)
                        && !mark.matches(LocalMoney.of(currency).spellings()))
                .findFirst();
    }

    public static String join(String mark, String amount) {
        return mark.isEmpty() || isSign(mark) ? mark + amount : amount + " " + mark;
    }

    private static boolean isSign(String word) {
        return Character.getType(word.charAt(word.length() - 1)) == Character.CURRENCY_SYMBOL;
    }

    private static boolean canMean(String mark, Currency currency) {
        String code = currency.getCurrencyCode();
        String lower = mark.toLowerCase(Locale.ROOT);
        String known = WORDS.containsKey(lower) ? String.join(" ", WORDS.get(lower)) : SIGNS.get(lower);
        return known != null
                ? known.contains(code)
                : mark.equals(code)
                        || Stream.of(Locale.getAvailableLocales())
                                .map(currency::getSymbol)
                                .anyMatch(mark::equals);
    }
}
