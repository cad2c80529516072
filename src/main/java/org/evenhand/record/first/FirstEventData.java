package org.evenhand.record.first;

import java.util.List;
import org.evenhand.record.Facts;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.frame.EventData;

/** An event in the shape that the first rule gives it, for a round that the first release opened and that has yet to end. */
public final class FirstEventData implements EventData {
    private final Class<? extends Fact> kind;
    private final Record written;

    private record Reminded(String name) {}

    private FirstEventData(Class<? extends Fact> kind, Record written) {
        this.kind = kind;
        this.written = written;
    }

    public static EventData reminded(List<String> names) {
        return new FirstEventData(
                ValuationFact.Reminded.class, new Reminded(String.join(FirstFacts.BETWEEN_NAMES, names)));
    }

    public static EventData of(Facts.Closed closed) {
        return new FirstEventData(ValuationFact.Closed.class, closed);
    }

    public static EventData of(Facts.Finished finished) {
        return new FirstEventData(DivisionFact.Finished.class, finished);
    }

    public static EventData of(Facts.Proposed proposed) {
        return new FirstEventData(ReviewFact.Proposed.class, proposed);
    }

    /** It repeats what the proposal said in words. */
    public static EventData of(ReviewFact.OnProposal act, Facts.Proposed proposed) {
        return new FirstEventData(act.kind(), new Facts.About(act.proposal(), proposed.name()));
    }

    public static EventData of(Facts.Finalized end) {
        return new FirstEventData(EstateFact.Finalized.class, end);
    }

    @Override
    public Class<? extends Fact> kind() {
        return kind;
    }

    @Override
    public Object written() {
        return written;
    }
}
