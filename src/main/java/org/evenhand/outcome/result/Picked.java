package org.evenhand.outcome.result;

import java.util.List;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;

/**
 * One thing that was ticked on a form.
 *
 * @param key names the thing, in a way that the form's service defines
 * @param pieces how many, as typed; empty for all that there are
 * @param field where a fault in that number is shown
 */
public record Picked(String key, String pieces, String field) {
    /**
     * The first of these portions that make up the number of pieces.
     *
     * @throws FieldRefusal if there are not so many, or the number would split a group
     */
    public List<Integer> among(ListedLot lot, List<Integer> held) {
        if (lot.copies() == 1 || pieces.isBlank()) {
            return held;
        }
        int number = pieces.strip().matches("\\d{1,5}") ? Integer.parseInt(pieces.strip()) : 0;
        if (number == 0 || number % lot.groupSize() != 0 || number / lot.groupSize() > held.size()) {
            throw FieldRefusal.at(
                    field,
                    "fault_about",
                    lot.name(),
                    Message.of("propose_count_form", lot.groupSize(), held.size() * lot.groupSize()));
        }
        return held.subList(0, number / lot.groupSize());
    }
}
