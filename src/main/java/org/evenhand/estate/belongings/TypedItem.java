package org.evenhand.estate.belongings;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Receiver;
import org.evenhand.text.Faults;
import org.jspecify.annotations.Nullable;

/**
 * An item as the mediator typed it.
 *
 * @param destiny empty to divide it, {@link #HELD_BACK}, the id of whoever it is bequeathed to, or {@link #TAKEN_BY} and
 *     the id of the heir who has it
 */
public record TypedItem(
        String name,
        String description,
        String room,
        String appraisal,
        Quantity quantity,
        String set,
        String destiny,
        String reason,
        String condition) {
    public static final String HELD_BACK = "held-back";
    public static final String TAKEN_BY = "taken-by-";
    public static final int LARGEST_QUANTITY = 10_000;

    /** Empty numbers count as 1. */
    public record Quantity(String pieces, String groupSize, boolean appraisedEach) {
        public static final Quantity ONE = new Quantity("", "", true);
    }

    public static TypedItem plain(String name, String description, String room, String appraisal) {
        return new TypedItem(name, description, room, appraisal, Quantity.ONE, "", "", "", "");
    }

    /** As it goes back into its form. */
    public static TypedItem of(Item item, Amounts amounts) {
        Long appraisal = item.appraisal();
        // Whoever goes on to say that there are six of an appraised thing has not said that it is worth six times as
        // much.
        boolean each = item.appraisedEach() || (item.quantity() == 1 && appraisal == null);
        return new TypedItem(
                item.name(),
                item.description(),
                item.room(),
                amounts.typed(appraisal != null && each ? Long.valueOf(appraisal / item.quantity()) : appraisal),
                new Quantity(unlessOne(item.quantity()), unlessOne(item.groupSize()), each),
                item.set(),
                item.takenBy() != null
                        ? TAKEN_BY + item.takenBy()
                        : item.heldBack() ? HELD_BACK : Objects.toString(item.bequestTo(), ""),
                item.reason(),
                item.condition());
    }

    private static String unlessOne(int number) {
        return number == 1 ? "" : String.valueOf(number);
    }

    /** @param suffix added to each field's name, to tell the rows of an import apart */
    Item checked(
            UUID id, List<Receiver> heirs, List<Receiver> recipients, Amounts amounts, Faults faults, String suffix) {
        String cleanName = faults.name("name" + suffix, name);
        String cleanDescription = faults.optionalNote("description" + suffix, description);
        String cleanRoom = faults.optionalName("room" + suffix, room);
        int pieces = count(quantity.pieces(), faults, "quantity" + suffix);
        int groupSize = count(quantity.groupSize(), faults, "group" + suffix);
        if (pieces % groupSize != 0) {
            faults.add("group" + suffix, "item_group_uneven", pieces, groupSize);
        }
        boolean each = quantity.appraisedEach() && pieces > 1;
        Long amount = appraisal.isBlank()
                ? null
                : faults.read(
                        "appraisal" + suffix, () -> amounts.checked(amounts.parse(appraisal) * (each ? pieces : 1)));
        String cleanSet = faults.optionalName("set" + suffix, set);
        UUID bequestTo = named(Stream.concat(heirs.stream(), recipients.stream()), "");
        UUID takenBy = named(heirs.stream(), TAKEN_BY);
        if (!destiny.isEmpty() && bequestTo == null && takenBy == null && !destiny.equals(HELD_BACK)) {
            faults.add("destiny" + suffix, "fault_choose");
        }
        if (!destiny.isEmpty() && !cleanSet.isEmpty()) {
            faults.add("set" + suffix, "item_set_and_aside");
        }
        String cleanReason = destiny.isEmpty() || takenBy != null
                ? faults.optionalNote("reason" + suffix, reason)
                : faults.note("reason" + suffix, reason);
        return new Item(
                id,
                cleanName,
                cleanDescription,
                cleanRoom,
                amount,
                each,
                pieces,
                groupSize,
                cleanSet,
                bequestTo,
                takenBy,
                destiny.equals(HELD_BACK),
                cleanReason,
                faults.optionalNote("condition" + suffix, condition));
    }

    private @Nullable UUID named(Stream<Receiver> receivers, String prefix) {
        return receivers
                .map(Receiver::id)
                .filter(id -> destiny.equals(prefix + id))
                .findFirst()
                .orElse(null);
    }

    private static int count(String typed, Faults faults, String field) {
        String digits = typed.isBlank() ? "1" : typed.strip();
        if (digits.matches("0*[1-9]\\d{0,4}") && Integer.parseInt(digits) <= LARGEST_QUANTITY) {
            return Integer.parseInt(digits);
        }
        faults.add(field, "item_quantity_form", LARGEST_QUANTITY);
        return 1;
    }
}
