package org.evenhand.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.PluralRules;
import java.math.BigDecimal;
import java.text.Bidi;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LanguagesTest {
    /** No count in an estate goes beyond this, so a form that is only for millions is not needed. */
    private static final int LARGEST_COUNT = 10_000;

    private record Place(String argument, MessagePattern.ArgType type, Set<String> branches) {}

    static Stream<String> translations() {
        return Languages.all().stream().skip(1).map(Language::code);
    }

    @Test
    void thereAreFiveAndEnglishComesFirst() {
        assertThat(Languages.all())
                .map(Language::name)
                .startsWith("English")
                .contains("Deutsch", "Español", "Français", "简体中文");
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasEveryKeyWithTheSameArgumentsAndThePluralsThatItNeeds(String code) {
        Map<String, String> texts = TextFiles.read(code).orElseThrow();
        Language language = Languages.find(code).orElseThrow();

        assertThat(texts.keySet()).containsExactlyInAnyOrderElementsOf(Texts.OF_PAGES.keySet());
        assertThat(texts.keySet().stream()
                        .filter(key -> !key.startsWith("format_"))
                        .flatMap(key -> faults(Texts.OF_PAGES.get(key), texts.get(key), language).stream()
                                .map(fault -> key + ": " + fault)))
                .isEmpty();
        assertThat(language.say(LocalDate.of(2030, 3, 27).atStartOfDay(ZoneId.of("UTC"))))
                .contains("2030", "27", "00:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0} pays {1}                          | {0} paga                         | has the arguments [0]
            {0} pays                              | {0, plural, other{paga}}         | chooses by
            {0, plural, one{a day} other{# days}} | {0, plural, other{# días}}       | lacks the plural one
            {0, select, pays{a} other{b}}         | {0, select, paga{a} other{b}}    | chooses by
            {0, select, pays{a} other{b}}         | {0}                              | lacks the choice
            it’s                                  | l'a                              | apostrophe
            """)
    void theCheckFindsWhatATranslationCanGetWrong(String english, String spanish, String fault) {
        assertThat(faults(english, spanish, Languages.find("es").orElseThrow()))
                .anyMatch(found -> found.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | €1,234.50    | 27 March 2030       | Ana, Ben, Cleo
            es    | 1.234,50 €   | 27 de marzo de 2030 | Ana, Ben y Cleo
            es-MX | EUR 1,234.50 | 27 de marzo de 2030 | Ana, Ben y Cleo
            de    | 1.234,50 €   | 27. März 2030       | Ana, Ben und Cleo
            fr    | 1 234,50 €   | 27 mars 2030        | Ana, Ben, Cleo
            zh    | €1,234.50    | 2030年3月27日       | Ana、Ben、Cleo
            """)
    void moneyDaysAndListsFollowTheReader(String tag, String money, String day, String list) {
        Language language = Languages.find(tag).orElseThrow();

        assertThat(language.say(new Sum(new BigDecimal("1234.50"), Currency.getInstance("EUR")))
                        .replaceAll("\\h", " "))
                .isEqualTo(money);
        assertThat(language.say(LocalDate.of(2030, 3, 27))).isEqualTo(day);
        assertThat(language.say(Message.list(List.of("Ana", "Ben", "Cleo")))).isEqualTo(list);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            es-MX,es;q=0.9,en;q=0.8 | es-MX
            it,fr-CA;q=0.5,en;q=0.4 | fr-CA
            en-GB,de                | en
            zh-Hans-CN              | zh-CN
            de;q=0,es-419           | es
            it                      |
            ;;q=x                   |
            -                       |
            """)
    void aBrowserGetsTheFirstOfItsLanguagesThatThereIs(String header, String tag) {
        assertThat(Languages.accepted(header).stream()
                        .map(Language::tag)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(tag);
    }

    @Test
    void aNameFromRightToLeftLeavesTheSentenceInItsOrder() {
        String sentence = Language.ENGLISH.say("settlement_payment", "שרה", "דוד", "$275");
        Bidi order = new Bidi(sentence, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);

        assertThat(order.baseIsLeftToRight()).isTrue();
        assertThat(order.getLevelAt(sentence.indexOf("275"))).isZero();
        assertThat(Language.ENGLISH.say(Message.verbatim("שרה"))).isEqualTo("שרה");
    }

    private static List<String> faults(String english, String translated, Language language) {
        List<Place> model = placesIn(english);
        List<Place> places = placesIn(translated);
        List<String> faults = new ArrayList<>();
        if (!argumentsOf(places).equals(argumentsOf(model))) {
            faults.add("has the arguments " + argumentsOf(places));
        }
        if (translated.contains("'")) {
            faults.add("has a straight apostrophe");
        }
        model.stream()
                .filter(place -> place.type() == MessagePattern.ArgType.SELECT && !places.contains(place))
                .forEach(place -> faults.add("lacks the choice " + place));
        for (Place place : places) {
            List<Place> alike = model.stream()
                    .filter(each -> each.argument().equals(place.argument()) && each.type() == place.type())
                    .toList();
            if (place.type() == MessagePattern.ArgType.SELECT
                    ? !alike.contains(place)
                    : place.type() != MessagePattern.ArgType.NONE && alike.isEmpty()) {
                faults.add("chooses by " + place + ", which the English does not");
            } else if (place.type() == MessagePattern.ArgType.PLURAL) {
                // Where the English has no singular, the count is never one.
                int least = alike.get(0).branches().contains("one") ? 1 : 2;
                PluralRules rules = PluralRules.forLocale(language.locale());
                IntStream.rangeClosed(least, LARGEST_COUNT)
                        .filter(count -> !place.branches().contains(rules.select(count)))
                        .filter(count -> !place.branches().contains("=" + count))
                        .findFirst()
                        .ifPresent(count -> faults.add("lacks the plural " + rules.select(count)));
            }
        }
        return faults;
    }

    private static Set<String> argumentsOf(List<Place> places) {
        return new TreeSet<>(places.stream().map(Place::argument).toList());
    }

    private static List<Place> placesIn(String text) {
        MessagePattern pattern = new MessagePattern(text);
        List<Place> places = new ArrayList<>();
        for (int start = 0; start < pattern.countParts(); start++) {
            if (pattern.getPartType(start) == MessagePattern.Part.Type.ARG_START) {
                Set<String> branches = new TreeSet<>();
                for (int at = start; at < pattern.getLimitPartIndex(start); at++) {
                    if (pattern.getPartType(at) == MessagePattern.Part.Type.MSG_START) {
                        at = pattern.getLimitPartIndex(at);
                    } else if (pattern.getPartType(at) == MessagePattern.Part.Type.ARG_SELECTOR) {
                        branches.add(pattern.getSubstring(pattern.getPart(at)));
                    }
                }
                places.add(new Place(
                        pattern.getSubstring(pattern.getPart(start + 1)),
                        pattern.getPart(start).getArgType(),
                        branches));
            }
        }
        return places;
    }
}
