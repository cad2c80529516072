package org.evenhand.outcome;

import java.util.List;
import org.evenhand.division.Divider;
import org.evenhand.division.Why;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.rule.Division;
import org.evenhand.record.Closing;

/** Lets the benchmark ask the questions that the server asks after a division. */
public final class LostFavouritesProbe {
    private LostFavouritesProbe() {}

    /** One answer for each favourite that an heir does not get. */
    public static List<Why> answers(Divider divider, Closing closing, List<ListedLot> lots, Division division) {
        return new LostFavourites(closing, lots)
                .reasons(divider, division.problem(), division.drawn().verdict()).stream()
                        .map(LostFavourites.Reason::why)
                        .toList();
    }
}
