package org.evenhand.record.third.frame;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.Note;

/**
 * Every kind of event that this release knows, found through the sealed interfaces. The code of a kind follows from its
 * type: {@code ItemFact.PhotoAdded} is {@code item.photo-added}. So renaming one changes the format.
 */
public final class FactTypes {
    private static final Map<Class<? extends Fact>, String> CODES = topicTypes()
            .flatMap(topic -> Stream.of(topic.getPermittedSubclasses()))
            .collect(Collectors.toUnmodifiableMap(type -> type.asSubclass(Fact.class), FactTypes::codeFromName));
    private static final Map<String, Class<? extends Fact>> BY_CODE =
            CODES.keySet().stream().collect(Collectors.toUnmodifiableMap(FactTypes::codeOf, type -> type));

    private FactTypes() {}

    public static Set<Class<? extends Fact>> all() {
        return CODES.keySet();
    }

    public static Optional<Class<? extends Fact>> ofCode(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    public static String codeOf(Class<? extends Fact> type) {
        return Objects.requireNonNull(CODES.get(type), "A fact belongs inside the interface of its topic.");
    }

    /** The parts of the codes before their dot, in the order in which an estate meets them. */
    public static List<String> topics() {
        return topicTypes().map(FactTypes::nameOfTopic).toList();
    }

    private static Stream<Class<?>> topicTypes() {
        return Stream.of(Fact.class.getPermittedSubclasses()).filter(Class::isSealed);
    }

    private static String nameOfTopic(Class<?> topic) {
        return topic.getSimpleName().replace("Fact", "").toLowerCase(Locale.ROOT);
    }

    public static boolean mustBeUnderstood(Class<? extends Fact> type) {
        return !Note.class.isAssignableFrom(type);
    }

    private static String codeFromName(Class<?> type) {
        return nameOfTopic(type.getEnclosingClass()) + "."
                + type.getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }
}
