package org.evenhand.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class TextsTest {

    @Test
    void everyTextThatIsAskedForExists() {
        assertThat(AskedTexts.required().stream().filter(key -> !Texts.has(key)))
                .isEmpty();
    }

    @Test
    void everyTextIsAskedFor() {
        Set<String> unused = new TreeSet<>(Texts.PATTERNS.keySet());
        unused.removeAll(AskedTexts.required());
        unused.removeAll(AskedTexts.optional());

        assertThat(unused).isEmpty();
    }

    /** ICU drops a straight apostrophe in some places. A choice by number cannot say another language's plurals. */
    @Test
    void everyTextIsAPatternThatAnyLanguageCouldFollow() {
        Texts.PATTERNS.forEach((key, pattern) -> assertThat(new MessageFormat(pattern).toPattern())
                .as(key)
                .isNotEmpty()
                .doesNotContain("'")
                .doesNotContainPattern("\\{\\d+, ?choice"));
    }

    @Test
    void aPluralOrASelectionHoldsWholeSentences() {
        Pattern startsInMidSentence = Pattern.compile("[^.?] \\{\\d+, ?(plural|select)");

        assertThat(Texts.PATTERNS.keySet().stream()
                        .filter(key -> startsInMidSentence
                                .matcher(Texts.PATTERNS.get(key))
                                .find()))
                .isEmpty();
    }

    @Test
    void templatesHoldNoWordsOfTheirOwn() {
        for (String template : AskedTexts.TEMPLATES) {
            String markup = template.replaceAll("(?s)\\{\\|.*?\\|}", "").replaceAll("\\{[^{}]*}", "");
            assertThat(Jsoup.parse(markup).text()).doesNotContainPattern("[A-Za-z]");
        }
    }

    @Test
    void onlyTheMethodPageUsesJargon() {
        assertThat(Texts.PATTERNS.keySet().stream()
                        .filter(key -> Texts.PATTERNS.get(key).matches("(?is).*(leximin|bendable).*")))
                .allMatch(key -> key.startsWith("method_"));
    }
}
