package org.evenhand.record.replay;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.evenhand.record.Closing;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ReviewFact;

/**
 * What a final estate's openings are held against.
 *
 * @param places by commitment, the number of the event that made it
 * @param unasked the names of those who gave or got something in a change that did not ask them
 * @param handedBack the names of those who handed back what was drawn for them
 * @param leftoversHandedOut how many portions went to those who asked for them in review
 */
public record Ending(
        Round round,
        Closing closing,
        DivisionFact.Finished result,
        ReviewFact.Shared shared,
        EstateFact.Finalized end,
        Map<String, Integer> places,
        List<String> unasked,
        List<String> handedBack,
        int leftoversHandedOut) {

    int placeOf(String commitment) {
        return Objects.requireNonNull(places.get(commitment));
    }
}
