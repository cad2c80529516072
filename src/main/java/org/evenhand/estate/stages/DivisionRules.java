package org.evenhand.estate.stages;

import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.first.FirstDivisionRule;
import org.evenhand.estate.rule.second.SecondDivisionRule;
import org.evenhand.estate.rule.third.ThirdDivisionRule;

/** Which rule of division an estate is under. */
public final class DivisionRules {
    /** Every new round opens under it. */
    static final DivisionRule NEWEST = new ThirdDivisionRule();

    private static final List<DivisionRule> ALL = List.of(new FirstDivisionRule(), new SecondDivisionRule(), NEWEST);

    private DivisionRules() {}

    /** That of its round or, while the list is being made, that of the round to come. */
    public static DivisionRule of(Estate estate) {
        return estate.phase() == Phase.LISTING ? NEWEST : ofLastRound(estate);
    }

    /** The one under which the heirs' drafts were last worked on. */
    static DivisionRule ofLastRound(Estate estate) {
        return estate.everOpened() ? numbered(estate.rule()) : NEWEST;
    }

    public static DivisionRule numbered(int number) {
        return ALL.stream().filter(rule -> rule.number() == number).findFirst().orElseThrow();
    }
}
