package org.evenhand.estate.stages;

import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.first.FirstDivisionRule;
import org.evenhand.estate.rule.second.SecondDivisionRule;

/** Which rule of division an estate is under. */
public final class DivisionRules {
    /** Every new round opens under it. */
    static final DivisionRule NEWEST = new SecondDivisionRule();

    private static final List<DivisionRule> ALL = List.of(new FirstDivisionRule(), NEWEST);

    private DivisionRules() {}

    /** That of its round or, while the list is being made, that of the round to come. */
    public static DivisionRule of(Estate estate) {
        return estate.phase() == Phase.LISTING
                ? NEWEST
                : ALL.stream()
                        .filter(rule -> rule.number() == estate.rule())
                        .findFirst()
                        .orElseThrow();
    }
}
