package org.evenhand.web.page;

import java.text.Collator;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.evenhand.estate.Rules;
import org.evenhand.text.Languages;
import org.evenhand.text.Message;

/** One option of a list or of a group of radio buttons. */
public record Choice(String value, String label, String hint) {
    public static Choice of(Object value, String label) {
        return new Choice(value.toString(), label, "");
    }

    public static Choice of(Object value, Message label) {
        return of(value, Words.say(label));
    }

    public static List<Choice> explained(String group, Enum<?>... choices) {
        return Arrays.stream(choices)
                .map(choice -> new Choice(
                        choice.name(), Words.of(group, choice), Words.say(Words.key(group, choice) + "_hint")))
                .toList();
    }

    public static List<Choice> noOrYes() {
        return List.of(of(false, Words.say("choice_no")), of(true, Words.say("choice_yes")));
    }

    public static List<Choice> currencies() {
        Locale locale = Words.language().locale();
        return Rules.CURRENCIES.stream()
                .map(currency -> of(
                        currency.getCurrencyCode(),
                        Words.say("with_aside", currency.getDisplayName(locale), currency.getCurrencyCode())))
                .sorted(Comparator.comparing(Choice::label, Collator.getInstance(locale)))
                .toList();
    }

    /** Each under its own name. */
    public static List<Choice> languages() {
        return Languages.all().stream()
                .map(each -> of(each.code(), each.name()))
                .toList();
    }

    public static List<Choice> zones() {
        return Rules.ZONES.stream()
                .map(zone -> of(zone, nameOfZone(zone)))
                .sorted(Comparator.comparing(
                        Choice::label, Collator.getInstance(Words.language().locale())))
                .toList();
    }

    private static String nameOfZone(String zone) {
        String city = Words.say("verbatim", ZoneId.of(zone));
        return city.equals(zone) ? zone : Words.say("with_aside", city, zone.replace('_', ' '));
    }

    /** @param blankKey the text of a first option that stands for no choice */
    public static List<Choice> orBlank(String blankKey, Stream<Choice> choices) {
        return Stream.concat(Stream.of(of("", Words.say(blankKey))), choices).toList();
    }
}
