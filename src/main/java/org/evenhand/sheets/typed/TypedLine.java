package org.evenhand.sheets.typed;

import java.util.List;
import org.evenhand.text.Message;

/**
 * One line of a typed list, taken apart.
 *
 * @param remark what stands after the price
 * @param price as written, with any word for "each" or "together" after it
 * @param count digits, or empty
 * @param nameWithCount as it was typed, in case the number is part of the name; empty without a count
 * @param doubts what had to be guessed
 */
public record TypedLine(
        String name, String remark, String price, String count, String nameWithCount, List<Message> doubts) {
    public static final int NAME = 0;
    public static final int REMARK = 1;
    public static final int PRICE = 2;
    public static final int COUNT = 3;
    public static final int NAME_WITH_COUNT = 4;

    /** In the order of the constants above. */
    public List<String> columns() {
        return List.of(name, remark, price, count, nameWithCount);
    }

    public boolean isHeading() {
        return name.endsWith(":") || name.endsWith("：");
    }

    /** Whether the line is more than a name. */
    public boolean hasParts() {
        return isHeading() || !price.isEmpty() || !count.isEmpty() || !doubts.isEmpty();
    }
}
