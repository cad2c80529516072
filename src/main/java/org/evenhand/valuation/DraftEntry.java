package org.evenhand.valuation;

import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one question of a draft stands.
 *
 * @param typed the answer that counts; empty for none
 * @param rivalsText answers that were given without sight of that one, each ended by a semicolon
 */
record DraftEntry(UUID question, String typed, long revision, String writer, long turn, String rivalsText) {
    private static final int MOST_RIVALS = 8;

    static DraftEntry unanswered(UUID question) {
        return new DraftEntry(question, "", 0, "", 0, "");
    }

    List<String> rivals() {
        List<String> parts = List.of(rivalsText.split(";", -1));
        return parts.subList(0, parts.size() - 1);
    }

    /**
     * An answer counts if its page had seen everything that other pages said. Otherwise nobody can tell which was said
     * last, so the stored one stays and the heir is asked.
     *
     * @param value the answer's number, as it is stored
     * @return this very entry if the answer has been heard before
     */
    DraftEntry after(Answer answer, String value) {
        boolean own = writer.equals(answer.writer());
        boolean informed = answer.revision() >= revision;
        if (answer.revision() != Long.MAX_VALUE
                && own
                && (answer.turn() < turn || (answer.turn() == turn && value.equals(typed)))) {
            return this;
        }
        if (informed || own || value.equals(typed)) {
            return with(value, answer.writer(), answer.turn(), informed ? List.of() : rivals());
        }
        return with(
                typed,
                writer,
                turn,
                Stream.concat(Stream.of(value), rivals().stream())
                        .distinct()
                        .limit(MOST_RIVALS)
                        .toList());
    }

    /** For a change that the heir did not make to this question by itself. It settles no conflict. */
    DraftEntry filledWith(String value, String filler) {
        return with(value, filler, 0, rivals());
    }

    /** The same answers in other terms. No page that is still open has seen these. */
    DraftEntry translated(UnaryOperator<String> translation) {
        return with(
                translation.apply(typed),
                "",
                0,
                rivals().stream().map(translation).toList());
    }

    private DraftEntry with(String value, String by, long byTurn, List<String> others) {
        return new DraftEntry(
                question,
                value,
                revision,
                by,
                byTurn,
                others.stream()
                        .filter(other -> !other.equals(value))
                        .map(other -> other + ";")
                        .collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return "DraftEntry";
    }
}
