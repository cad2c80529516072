package org.evenhand.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Something to say to a person, before it is put into their {@link Language}.
 *
 * @param key of a text in the files of {@code languages}
 * @param arguments for the places in that text: typed text, numbers, other messages, a {@link Sum}, a {@link Figure}, a {@code LocalDate},
 *     a {@code ZonedDateTime}, or a {@code Locale} for the name of its language
 */
public record Message(String key, List<Object> arguments) implements Serializable {

    static final String VERBATIM = "verbatim";

    /** What stands between the members of a series. */
    enum Joint {
        LIST,
        CLAUSES,
        SENTENCES,
        PARAGRAPHS
    }

    record Series(Joint joint, List<?> members) implements Serializable {}

    public static Message of(String key, Object... arguments) {
        return new Message(key, Collections.unmodifiableList(Arrays.asList(arguments.clone())));
    }

    /** What somebody typed, which is the same in every language. */
    public static Message verbatim(String text) {
        return of("verbatim", text);
    }

    /** Names or other short members, as in "Anna, Ben, Cleo". */
    public static Message list(List<?> members) {
        return series(Joint.LIST, members);
    }

    /** Members that may have commas of their own, and so are kept apart more strongly. */
    public static Message clauses(List<?> members) {
        return series(Joint.CLAUSES, members);
    }

    /** Whole sentences, one after the other. */
    public static Message sentences(List<?> members) {
        return series(Joint.SENTENCES, members);
    }

    public static Message paragraphs(List<?> members) {
        return series(Joint.PARAGRAPHS, members);
    }

    /** This sentence, and then that one. */
    public Message then(Message next) {
        return sentences(List.of(this, next));
    }

    private static Message series(Joint joint, List<?> members) {
        return of("verbatim", new Series(joint, List.copyOf(members)));
    }

    /** Without the arguments, which can be values or limits and must not reach a log. */
    @Override
    public String toString() {
        return "Message[" + key + "]";
    }
}
