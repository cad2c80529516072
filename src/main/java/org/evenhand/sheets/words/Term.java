package org.evenhand.sheets.words;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One kind of word in a list, in all languages at once. Each is a key of {@code list-words/en.properties}. */
public enum Term {
    NAME_SURE,
    NAME_LIKELY,
    NAME_POSSIBLE,
    DESCRIPTION_LIKELY,
    DESCRIPTION_POSSIBLE,
    ROOM_SURE,
    ROOM_LIKELY,
    ROOM_POSSIBLE,
    VALUE_SURE,
    VALUE_LIKELY,
    VALUE_POSSIBLE,
    QUANTITY,
    COUNT_OR_MONEY,
    COUNT_OR_NUMBER,
    DETAIL,
    LABEL,
    TOTAL,
    CURRENCY_HEADING,
    NOT_MONEY,
    KIND_OF_ROW,
    FOLDER,
    MONEY,
    PRICE,
    TODAY,
    ONCE_PAID,
    TO_REPLACE,
    FOR_EACH,
    FOR_ALL,
    LOW,
    HIGH,
    THOUSANDS,
    TEN_THOUSANDS,
    HUNDRED_THOUSANDS,
    MILLIONS,
    TEN_MILLIONS,
    BEFORE_UNIT,
    OUTDATED,
    ASKS_OTHER,
    ASKS_QUANTITY,
    ASKS_ROOM,
    ASKS_DESCRIPTION,
    ASKS_NAME,
    THING,
    ROOM_NAME,
    BEFORE_ROOM_NAME,
    DITTO,
    TOTAL_ROW,
    TOTAL_OF,
    UNNAMED_SHEET,
    ITEMS_SHEET,
    SUMMARY_SHEET,
    PIECES,
    BEFORE_COUNT,
    MEASURE,
    WHOLE_SET,
    EACH,
    BEFORE_EACH,
    BEFORE_LIKELY_EACH,
    TOGETHER,
    BEFORE_PRICE,
    AFTER_PRICE,
    UP_TO,
    POINTS;

    private final String expression;
    private final Pattern whole;
    private final Pattern within;

    Term() {
        List<String> entries = Vocabulary.expressions(key());
        List<String> plain = entries.stream().map(Vocabulary::unaccented).toList();
        expression = "(?iu:" + anyOf(Stream.concat(entries.stream(), plain.stream())) + ")";
        whole = Pattern.compile(anyOf(plain.stream()));
        within = Pattern.compile(Vocabulary.EDGE + "(?:" + whole.pattern() + ")" + Vocabulary.EDGE);
    }

    /** The longest first, so that "for all of them" is not taken for "for all". */
    private static String anyOf(Stream<String> entries) {
        return entries.distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .collect(Collectors.joining("|"));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @param words in lower case, without accents or punctuation */
    public boolean is(String words) {
        return whole.matcher(words).matches();
    }

    /** @param words in lower case, without accents or punctuation */
    public boolean isIn(String words) {
        return within.matcher(words).find();
    }

    /** A regular expression for text as it was written, to be made part of another. It captures nothing by name. */
    public String expression() {
        return expression;
    }
}
