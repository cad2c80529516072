package org.evenhand.valuation;

import java.util.List;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;

/**
 * A question that an heir answered differently on two pages, neither knowing of the other.
 *
 * @param question the lot's id, or its {@link Draft#howManyId}
 * @param answers the one that counts for now, then the others
 */
public record Conflict(ListedLot lot, UUID question, List<String> answers) {
    public boolean isAboutHowMany() {
        return !question.equals(lot.id());
    }

    @Override
    public String toString() {
        return "Conflict";
    }
}
