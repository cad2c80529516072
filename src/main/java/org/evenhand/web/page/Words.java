package org.evenhand.web.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.fairness.Share;
import org.evenhand.outcome.Part;
import org.evenhand.text.Faults;
import org.evenhand.text.Texts;

/** Puts numbers and choices into the words that pages use. */
public final class Words {
    private Words() {}

    public static String of(String group, Enum<?> choice) {
        return Texts.get(key(group, choice));
    }

    public static String key(String group, Enum<?> choice) {
        return group + "_" + choice.name().toLowerCase(Locale.ROOT);
    }

    /** To one decimal: 39%, 34.7%. Something is never shown as nothing. */
    public static String percent(long part, long whole) {
        BigDecimal percent = inPercent(part, whole, RoundingMode.HALF_UP);
        return part > 0 && percent.signum() == 0 ? Texts.get("percent_tiny") : percent.toPlainString() + "%";
    }

    public static String percent(Part part) {
        return percent(part.total(), part.whole());
    }

    /** Rounded up, so that a bound stays true. */
    public static String percentAtMost(Part part) {
        return inPercent(part.total(), part.whole(), RoundingMode.CEILING).toPlainString() + "%";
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
        return fraction(weight, whole) + " (" + percent(weight, whole) + ")";
    }

    public static String room(String room) {
        return room.isEmpty() ? Texts.get("room_none") : room;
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
            return List.of(new Room<>(Texts.get("room_only"), things));
        }
        return List.copyOf(rooms.values());
    }
}
