package org.evenhand.web.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.fairness.Share;
import org.evenhand.outcome.result.Part;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;

/** Where pages and papers get their words. All of them come through here, in the language of whoever is reading. */
public final class Words {
    private Words() {}

    /** The reader's. */
    public static Language language() {
        return ReadersLanguage.current();
    }

    /** The language of a paper, with the reader's numbers if it is their own language. */
    public static Language asTheReaderWritesIt(Language other) {
        return other.isSameAs(language()) ? language() : other;
    }

    /** For a paper or a letter that is made for someone else than the reader. */
    public static <T> T in(Language other, Supplier<T> work) {
        Language readers = language();
        ReadersLanguage.set(other);
        try {
            return work.get();
        } finally {
            ReadersLanguage.set(readers);
        }
    }

    public static <T> T inSpreadsheet(Supplier<T> work) {
        return in(language().forSpreadsheets(), work);
    }

    public static String say(String key, Object... arguments) {
        return language().say(key, arguments);
    }

    public static String say(Message message) {
        return language().say(message);
    }

    public static String say(Sum sum) {
        return language().say(sum);
    }

    public static String say(ZonedDateTime time) {
        return language().say(time);
    }

    public static List<String> sayEach(List<Message> messages) {
        return language().sayEach(messages);
    }

    /** Whole sentences in a row. Empty ones are left out. */
    public static String sentences(Stream<String> sentences) {
        return say(Message.sentences(sentences.filter(each -> !each.isEmpty()).toList()));
    }

    /** For a text that has a sentence for each side of a comparison. */
    public static String side(long comparison) {
        return comparison < 0 ? "below" : comparison > 0 ? "above" : "level";
    }

    public static String of(String group, Enum<?> choice) {
        return say(key(group, choice));
    }

    public static String key(String group, Enum<?> choice) {
        return group + "_" + choice.name().toLowerCase(Locale.ROOT);
    }

    /** To one decimal: 39%, 34.7%. Something is never shown as nothing. */
    public static String percent(long part, long whole) {
        BigDecimal percent = inPercent(part, whole, RoundingMode.HALF_UP);
        return part > 0 && percent.signum() == 0 ? say("percent_tiny") : say("percent", percent);
    }

    public static String percent(Part part) {
        return percent(part.total(), part.whole());
    }

    /** Rounded up, so that a bound stays true. */
    public static String percentAtMost(Part part) {
        return say("percent", inPercent(part.total(), part.whole(), RoundingMode.CEILING));
    }

    private static BigDecimal inPercent(long part, long whole, RoundingMode rounding) {
        return BigDecimal.valueOf(part * 100)
                .divide(BigDecimal.valueOf(whole), 1, rounding)
                .stripTrailingZeros();
    }

    public static String fraction(long weight, long whole) {
        return new Share(weight, whole).toString();
    }

    /** Exact, and in the form that totals have: 1/6 (16.7%). */
    public static String share(long weight, long whole) {
        return say("with_aside", fraction(weight, whole), percent(weight, whole));
    }

    /** Such as "heir" or "co-executor and heir". */
    public static String role(Person person) {
        if (person.appointed()) {
            return say(person.role().inherits() ? "role_co_executor_heir" : "role_co_executor");
        }
        return person.lists() && person.role().inherits() ? say("role_listing_heir") : of("role", person.role());
    }

    /** Such as "Anna (heir)" or "Pia, for Rosa". */
    public static String who(Person person) {
        return person.through() == null ? say("layout_who", person.name(), role(person)) : say(person.signature());
    }

    public static String stage(Phase phase) {
        return say("stage_line", phase.ordinal() + 1, Phase.values().length, of("stage", phase));
    }

    public static String room(String room) {
        return room.isEmpty() ? say("room_none") : room;
    }

    /** Rooms in the order in which they first appear. "Kitchen" and "kitchen" are one room. */
    public static <T> List<Room<T>> byRoom(List<T> things, Function<T, String> roomOf) {
        Map<String, Room<T>> rooms = new LinkedHashMap<>();
        Map<String, String> keys = new HashMap<>();
        things.forEach(thing -> rooms.computeIfAbsent(
                        keys.computeIfAbsent(roomOf.apply(thing), Faults::nameKey),
                        key -> new Room<>(room(roomOf.apply(thing)), new ArrayList<>()))
                .things()
                .add(thing));
        if (rooms.keySet().equals(Set.of(""))) {
            return List.of(new Room<>(say("room_only"), things));
        }
        return List.copyOf(rooms.values());
    }
}
