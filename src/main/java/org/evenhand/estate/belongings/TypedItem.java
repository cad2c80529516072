package org.evenhand.estate.belongings;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.evenhand.estate.Person;
import org.evenhand.sheets.Decimals;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/**
 * An item as the mediator typed it.
 *
 * @param destiny empty to divide it, {@link #HELD_BACK}, or the id of the heir it is bequeathed to
 */
public record TypedItem(
        String name, String description, String room, String appraisal, String set, String destiny, String reason) {
    public static final String HELD_BACK = "held-back";

    /** Money has no third decimal, so "2,000" is two thousand, as the pages print it. */
    private static final Pattern THOUSANDS = Pattern.compile("^([^\\d.,]*[1-9]\\d{0,2}),(\\d{3}[^\\d.,]*)$");

    public static TypedItem plain(String name, String description, String room, String appraisal) {
        return new TypedItem(name, description, room, appraisal, "", "", "");
    }

    /** @param suffix added to each field's name, to tell the rows of an import apart */
    Item checked(UUID id, List<Person> heirs, Faults faults, String suffix) {
        String cleanName = faults.name("name" + suffix, name);
        String cleanDescription = faults.optionalNote("description" + suffix, description);
        String cleanRoom = faults.optionalName("room" + suffix, room);
        Long hundredths = appraisal.isBlank() ? null : faults.read("appraisal" + suffix, this::hundredths);
        String cleanSet = faults.optionalName("set" + suffix, set);
        UUID bequestTo = heirs.stream()
                .map(Person::id)
                .filter(heir -> heir.toString().equals(destiny))
                .findFirst()
                .orElse(null);
        boolean divided = destiny.isEmpty();
        if (!divided && bequestTo == null && !destiny.equals(HELD_BACK)) {
            faults.add("destiny" + suffix, "fault_choose");
        }
        if (!divided && !cleanSet.isEmpty()) {
            faults.add("set" + suffix, "item_set_and_aside");
        }
        String cleanReason =
                divided ? faults.optionalNote("reason" + suffix, reason) : faults.note("reason" + suffix, reason);
        return new Item(
                id,
                cleanName,
                cleanDescription,
                cleanRoom,
                hundredths,
                cleanSet,
                bequestTo,
                destiny.equals(HELD_BACK),
                cleanReason);
    }

    private long hundredths() {
        BigDecimal amount = Decimals.parse(THOUSANDS.matcher(appraisal).replaceFirst("$1$2"))
                .stripTrailingZeros();
        if (amount.scale() > 2) {
            throw new Refusal("item_appraisal_decimals");
        }
        return amount.movePointRight(2).longValueExact();
    }
}
