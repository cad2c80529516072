package org.evenhand.sheets.words;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a currency is written in the countries that use it, as ICU knows it. */
public final class LocalMoney {
    private static final Map<Currency, LocalMoney> KNOWN = new ConcurrentHashMap<>();
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}|\\.\\p{Cf}*$");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");
    private static final int STEM = 3;
    private static final int LONGEST_AMOUNT = 80;

    private final String code;
    private final boolean decimalComma;
    private final String spellings;
    private final Pattern amount;

    private LocalMoney(Currency currency) {
        code = currency.getCurrencyCode();
        List<String> countries = Stream.of(Locale.getISOCountries())
                .filter(country -> currency.equals(Currency.getInstance(new Locale("", country))))
                .toList();
        decimalComma = countries.stream().filter(LocalMoney::writesDecimalComma).count() * 2 > countries.size();
        spellings = Stream.concat(
                        Stream.of(ULocale.ENGLISH),
                        Stream.of(ULocale.getAvailableLocales())
                                .filter(locale -> countries.contains(locale.getCountry())))
                .flatMap(this::spellingsIn)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .collect(Collectors.joining("|", "(?:", "|" + code + ")"));
        amount = Pattern.compile(
                "(?:" + spellings + "\\.? ?)?(\\p{Nd}[\\p{Nd}.,'’٬٫ ]*?)(?:[/,.:][-–=]+)? ?(?:" + spellings + "\\.?)?");
    }

    public static LocalMoney of(Currency currency) {
        return KNOWN.computeIfAbsent(currency, LocalMoney::new);
    }

    /** Whether most of its countries write one and a half as 1,5, and so mark thousands with a point or a space. */
    public boolean hasDecimalComma() {
        return decimalComma;
    }

    /** A regular expression for its code, signs and names. */
    public String spellings() {
        return spellings;
    }

    /** The same amount with the currency's code, if the text is nothing but a figure and one of its spellings. */
    public Optional<String> withCode(String text) {
        return Optional.of(text)
                .filter(each -> each.length() <= LONGEST_AMOUNT)
                .map(amount::matcher)
                .filter(Matcher::matches)
                .filter(found -> !found.group(1).equals(text))
                .map(found -> found.group(1) + " " + code);
    }

    private static boolean writesDecimalComma(String country) {
        return DecimalFormatSymbols.getInstance(ULocale.addLikelySubtags(new ULocale("und", country)))
                        .getDecimalSeparator()
                == ',';
    }

    private Stream<String> spellingsIn(ULocale locale) {
        com.ibm.icu.util.Currency named = com.ibm.icu.util.Currency.getInstance(code);
        Stream<String> signs = IntStream.of(
                        com.ibm.icu.util.Currency.SYMBOL_NAME,
                        com.ibm.icu.util.Currency.NARROW_SYMBOL_NAME,
                        com.ibm.icu.util.Currency.VARIANT_SYMBOL_NAME)
                .mapToObj(style -> named.getName(locale, style, null));
        String noun = stem(named.getName(ULocale.ENGLISH, com.ibm.icu.util.Currency.LONG_NAME, null)
                .replaceFirst(".* ", ""));
        Stream<String> names = Stream.of("one", "few", "many", "other")
                .map(plural -> named.getName(locale, com.ibm.icu.util.Currency.PLURAL_LONG_NAME, plural, null))
                // People say "pesos" for "pesos chilenos". The other word must not count, or "4 new" would be dollars.
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        Stream.of(name.split(" ", -1))
                                .filter(word -> stem(word).equals(noun)
                                        || !LATIN.matcher(word).find())));
        // Only a name may differ in capitals: Ft is the forint, and ft a length.
        return Stream.concat(quoted(signs), quoted(names).map(name -> "(?iu:" + name + ")"));
    }

    private static Stream<String> quoted(Stream<String> spellings) {
        return spellings
                .map(each -> UNSEEN.matcher(each)
                        .replaceAll("")
                        .replaceAll("\\h", " ")
                        .strip())
                .filter(each -> !each.isEmpty())
                .map(Pattern::quote);
    }

    private static String stem(String word) {
        String plain = Vocabulary.unaccented(word).toLowerCase(Locale.ROOT).replace('ł', 'l');
        return plain.substring(0, Math.min(STEM, plain.length()));
    }
}
