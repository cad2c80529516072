package org.evenhand.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.Bidi;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LanguageTest {
    private static final Language GERMAN = new Language(
            Locale.GERMAN,
            Map.of(
                    "verbatim", "{0}",
                    "format_day_first", "d. MMMM yyyy",
                    "fault_about", "{0} – {1}",
                    "owed", "{0, plural, one{{1} erhält {2} am {3}.} other{{1} erhalten {2} am {3}.}}"));

    @Test
    void aRefusalIsPutIntoWordsOnlyForItsReaderAndSoIsEverythingInsideIt() {
        Refusal refusal = new Refusal(
                "fault_about",
                "Zeile 3",
                Message.of(
                        "owed",
                        3,
                        Message.list(List.of("Anna", "Ben", "Cleo")),
                        euros("1200.50"),
                        LocalDate.of(2026, 3, 1)));

        assertThat(GERMAN.say(refusal.reason()))
                .isEqualTo("Zeile 3 – Anna, Ben und Cleo erhalten 1.200,50\u00A0€ am 1. März 2026.");
    }

    @Test
    void englishHasItsOwnListsSumsAndTimes() {
        Message parts = Message.clauses(List.of(
                Message.list(List.of("Anna", "Ben", "Cleo")),
                euros("1200.00"),
                euros("0.50"),
                ZonedDateTime.parse("2026-03-01T09:30+01:00[Europe/Berlin]")));

        assertThat(Language.ENGLISH.say(parts)).isEqualTo("Anna, Ben, Cleo; €1,200; €0.50; 1 March 2026, 09:30 CET");
    }

    @Test
    void daysCitiesAndSumsFollowTheReader() {
        Language french = Languages.find("fr").orElseThrow();
        Language mexican = Languages.find("es-MX").orElseThrow();

        assertThat(french.say(LocalDate.of(2027, 3, 1))).isEqualTo("1er mars 2027");
        assertThat(french.say(LocalDate.of(2027, 3, 21))).isEqualTo("21 mars 2027");
        assertThat(mexican.say(ZoneId.of("Europe/London"))).isEqualTo("Londres");
        assertThat(mexican.say(ZoneId.of("UTC"))).contains("UTC");
        assertThat(mexican.say(euros("1200.00"))).isEqualTo("EUR\u00A01,200");
    }

    @Test
    void aNumberStaysAfterAHebrewNameUnlessTheWholeSentenceIsHebrew() {
        String german = ReadingOrder.ofTyped("Schlüssel bei שרה כהן, 2. Stock");
        Bidi order = new Bidi(german, Bidi.DIRECTION_LEFT_TO_RIGHT);

        assertThat(order.getLevelAt(german.indexOf('2'))).isZero();
        assertThat(ReadingOrder.ofTyped("המפתח אצל שרה, 2 קומות")).isEqualTo("המפתח אצל שרה, 2 קומות");
    }

    @Test
    void whatPeopleTypedIsNeverReadAsAPattern() {
        String typed = "{0} '{1}' # {0, plural, other{x}}";

        assertThat(Language.ENGLISH.say(
                        Message.of("event_item_imported", typed, 1_200).then(Message.verbatim(typed))))
                .isEqualTo(typed + " listed 1,200 things at once. " + typed);
    }

    @Test
    void aMessageThatReachesALogShowsNoneOfItsArguments() {
        assertThat(Message.of("pay_most", euros("4711.00")) + " " + euros("4711.00"))
                .doesNotContain("4711");
    }

    @Test
    void programsStillGetRefusalsInEnglish() {
        FieldRefusal refusal = FieldRefusal.at("name", "fault_too_long", 2_001, 2_000);

        assertThat(refusal.getMessage()).isEqualTo(Texts.get("fault_some_fields"));
        assertThat(refusal.byField()).containsEntry("name", "This has 2,001 characters. Shorten it to 2,000 or fewer.");
    }

    private static Sum euros(String amount) {
        return new Sum(new BigDecimal(amount), Currency.getInstance("EUR"));
    }
}
