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

    /** Otherwise two pages can share a key by mistake, and one shows the other's text. */
    @Test
    void aTemplateGivesArgumentsToExactlyTheTextsThatHavePlacesForThem() {
        assertThat(Pattern.compile("\\bt:(\\w+)(\\(?)")
                        .matcher(String.join("\n", AskedTexts.TEMPLATES))
                        .results()
                        .filter(use -> use.group(2).isEmpty()
                                == Texts.PATTERNS.get(use.group(1)).contains("{"))
                        .map(use -> use.group(1)))
                .isEmpty();
    }

    @Test
    void templatesHoldNoWordsOfTheirOwn() {
        for (String template : AskedTexts.TEMPLATES) {
            String markup = template.replaceAll("(?s)\\{\\|.*?\\|}", "").replaceAll("\\{[^{}]*}", "");
            assertThat(Jsoup.parse(markup).text()).doesNotContainPattern("[A-Za-z]");
        }
    }

    /** The header of en.properties has the words to use. */
    @Test
    void theFamilyMeetsNoJargon() {
        Pattern jargon = Pattern.compile(
                "(?i)\\b(lots?|portions?|reach|levels?|ranks?|leximin|certificates?|valu(e|es|ed|ing|ation)|worth"
                        + "|seal\\w*|drafts?|mediators?|apprais\\w+|items?|servers?|fingerprints?)\\b(?!\\{)");

        assertThat(Texts.OF_PAGES.keySet().stream()
                        .filter(key -> !key.matches("(method|heading)_.*"))
                        .filter(key -> jargon.matcher(Texts.OF_PAGES.get(key).replaceAll("“(Your value|Item)”", ""))
                                .find()))
                .isEmpty();
    }

    @Test
    void aTextThatIsKeptForOlderFilesReplacesOneThatExists() {
        assertThat(Texts.OF_PAGES.keySet())
                .containsAll(TextFiles.englishOnly("spreadsheets").keySet())
                .containsAll(TextFiles.englishOnly("earlier-agreement").keySet())
                .doesNotContainAnyElementsOf(TextFiles.englishOnly("commands").keySet());
    }
}
