package org.evenhand.outcome.clearing;

import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.result.Holding;
import org.evenhand.record.third.ClearingFact;
import org.jspecify.annotations.Nullable;

/**
 * The copies of one leftover with which the same thing is to happen.
 *
 * @param recipient who is to have them, if they are given to someone by name
 * @param gone whether they have left the house
 * @param price for one copy: the one that the mediator set, or else the appraisal
 */
public record Heap(
        Holding holding,
        List<Integer> portions,
        ClearingFact.Fate fate,
        @Nullable UUID recipient,
        boolean sold,
        boolean gone,
        OptionalLong price) {
    public ListedLot lot() {
        return holding.lot();
    }

    /** Names it on a form. The key changes with its fate, so a page that is out of date cannot undo a later choice unseen. */
    public String key() {
        return lot().id() + ":" + (sold ? "sold" : recipient == null ? fate : recipient);
    }

    /** Something that has gone to a dealer is not done with until its sale is entered. */
    public boolean done() {
        return sold || (gone && fate != ClearingFact.Fate.SELL);
    }

    public boolean unsoldWith(ClearingFact.Fate wanted) {
        return !sold && fate == wanted;
    }
}
