package org.evenhand.valuation;

import org.jspecify.annotations.Nullable;

/**
 * What an heir said about one question of their draft, and what they could see when they said it.
 *
 * @param typed blank to take an answer away
 * @param writer the page on which they said it
 * @param revision of the draft, as far as that page knew this question
 * @param turn grows with each answer on that page
 * @param beforeTyping what to go back to if {@code typed} cannot be read. A number is sent while it is being typed, and
 *     its first digits are no answer.
 */
public record Answer(
        String typed,
        String writer,
        long revision,
        long turn,
        @Nullable String beforeTyping) {
    /** For a sender that does not say what it has seen, and so replaces whatever is stored. */
    public static Answer overriding(String typed, String writer) {
        return new Answer(typed, writer, Long.MAX_VALUE, 0, null);
    }

    @Override
    public String toString() {
        return "Answer";
    }
}
