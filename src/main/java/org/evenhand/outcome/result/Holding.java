package org.evenhand.outcome.result;

import java.util.List;
import java.util.OptionalLong;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Message;

/**
 * Some of the copies of a lot, which one owner has.
 *
 * @param appraisal their part of the lot's, as {@link Pricing} gives it
 */
public record Holding(ListedLot lot, int copies, OptionalLong appraisal) {
    public Message name() {
        return lot.nameOf(copies);
    }

    /** Every item of it, with how many of its pieces. */
    public List<Piece> pieces() {
        return lot.copies() == 1
                ? lot.items().stream().map(Piece::whole).toList()
                : List.of(new Piece(lot.items().get(0), name(), appraisal()));
    }

    /** An item, or an owner's part of one. */
    public record Piece(Item item, Message name, OptionalLong appraisal) {
        public static Piece whole(Item item) {
            Long appraisal = item.appraisal();
            return new Piece(
                    item,
                    item.nameWithQuantity(),
                    appraisal == null ? OptionalLong.empty() : OptionalLong.of(appraisal));
        }
    }
}
