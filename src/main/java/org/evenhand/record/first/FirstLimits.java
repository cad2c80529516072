package org.evenhand.record.first;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.Basis;
import org.evenhand.record.Terms;

/** The limits of version 1. They are part of the format, so they stay as they are when the product's limits change. */
final class FirstLimits {
    private static final int MOST_HEIRS = 20;
    private static final int MOST_ITEMS = 2_000;
    private static final long HEAVIEST_WEIGHT = 1_000_000;
    private static final long DEAREST_APPRAISAL = 100_000_000_000L;

    private FirstLimits() {}

    private static int budget(int lots) {
        return lots > 100 ? 10_000 : 1_000;
    }

    /** Whether the budget, the shares and the lots are what the rule allows for these heirs and items. */
    static boolean areKeptBy(Terms terms) {
        List<Terms.Heir> heirs = terms.heirs();
        List<Terms.Item> items = terms.items();
        List<Terms.Lot> lots = terms.lots();
        List<UUID> divided = items.stream()
                .filter(item -> item.bequestTo() == null && !item.heldBack())
                .map(Terms.Item::id)
                .sorted()
                .toList();
        return terms.rules().silence() != Basis.SEALED
                && terms.budget() == budget(lots.size())
                && heirs.size() >= 2
                && heirs.size() <= MOST_HEIRS
                && heirs.stream().map(Terms.Heir::id).distinct().count() == heirs.size()
                && heirs.stream().allMatch(heir -> heir.weight() >= 1 && heir.weight() <= HEAVIEST_WEIGHT)
                && items.stream().map(Terms.Item::id).distinct().count() == items.size()
                && items.stream()
                        .map(Terms.Item::appraisal)
                        .allMatch(worth -> worth == null || (worth >= 0 && worth <= DEAREST_APPRAISAL))
                && !lots.isEmpty()
                && items.size() <= MOST_ITEMS
                && lots.stream().noneMatch(lot -> lot.items().isEmpty())
                && lots.stream()
                        .flatMap(lot -> lot.items().stream())
                        .sorted()
                        .toList()
                        .equals(divided);
    }
}
