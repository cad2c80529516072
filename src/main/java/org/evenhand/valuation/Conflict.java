package org.evenhand.valuation;

import java.util.List;

/**
 * A question that an heir answered differently on two pages, neither knowing of the other.
 *
 * @param answers the one that counts for now, then the others
 */
public record Conflict(DraftQuestion question, List<String> answers) {

    @Override
    public String toString() {
        return "Conflict";
    }
}
