package org.evenhand.sheets.words;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;

/**
 * The words that Evenhand writes into a sheet and needs to know again, in every language of the pages. The readers know them
 * in English.
 */
public enum OwnWords {
    HEADINGS(
            "column_item",
            "column_room",
            "heading_answer",
            "heading_percent",
            "heading_typical",
            "heading_quantity",
            "heading_how_many",
            "heading_group",
            "heading_room_for",
            "heading_pay"),
    ANSWERS("rating_0", "rating_spare", "rating_1", "rating_2", "rating_3", "rating_4", "choice_yes", "choice_no");

    private final List<String> keys;
    private final Pattern between = Pattern.compile("[^\\p{L}\\p{N}]+");
    private final Map<String, String> english = new HashMap<>();

    OwnWords(String... keys) {
        this.keys = List.of(keys);
        for (Language language : Languages.all()) {
            for (String key : keys) {
                english.putIfAbsent(
                        plain(language.forSpreadsheets().say(key)),
                        plain(Language.ENGLISH.forSpreadsheets().say(key)));
            }
        }
    }

    /** In lower case and without punctuation, if the text is one of these in any language. Otherwise the text itself. */
    public String inEnglish(String text) {
        return english.getOrDefault(plain(text), text);
    }

    /** Text that is none of these stays as it is, and so does all of an English sheet. */
    public String translated(String inEnglish, Language language) {
        return keys.stream()
                .filter(key -> !language.isSameAs(Language.ENGLISH)
                        && Language.ENGLISH.forSpreadsheets().say(key).equalsIgnoreCase(inEnglish))
                .map(language::say)
                .findFirst()
                .orElse(inEnglish);
    }

    private String plain(String text) {
        return between.matcher(Vocabulary.unaccented(text).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }
}
