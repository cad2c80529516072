package org.evenhand.estate.rule;

import java.util.List;
import java.util.Optional;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.estate.belongings.Item;

/**
 * The heirs, items and rules of a round, as they were when it opened.
 *
 * @param secret of the draw, in hex; empty if no round of the estate has needed one
 */
public record Frozen(
        Rules rules,
        int round,
        Optional<String> secret,
        Optional<Person> auditor,
        List<Person> heirs,
        List<Item> items) {

    @Override
    public String toString() {
        return "Frozen[" + round + "]";
    }
}
