package org.evenhand.text;

import java.io.Serializable;

/**
 * A number that the reader is asked to type, as an argument of a {@link Message}. It gets their decimal mark, and keeps every
 * digit.
 *
 * @param plain with a point, and nothing between its thousands
 */
public record Figure(String plain) implements Serializable {

    /** It can be an heir's value, which must not reach a log. */
    @Override
    public String toString() {
        return "Figure";
    }
}
