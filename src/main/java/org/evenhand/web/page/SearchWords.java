package org.evenhand.web.page;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.evenhand.text.Faults;

/** What someone typed into a search. A text matches if it has every word. picker.js does the same in the browser. */
public record SearchWords(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    public static SearchWords of(String typed) {
        return new SearchWords(SPACES.splitAsStream(plain(typed))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList());
    }

    public boolean match(String text) {
        return words.isEmpty() || words.stream().allMatch(plain(text)::contains);
    }

    /** Phones differ in which apostrophe they type, and accents are often left out. */
    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(Faults.nameKey(text), Normalizer.Form.NFD))
                .replaceAll("")
                .replace('’', '\'');
    }
}
