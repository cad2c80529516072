package org.evenhand.estate.rule.third;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.evenhand.division.Verdict;
import org.evenhand.estate.Silence;
import org.evenhand.estate.rule.Division;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;
import org.junit.jupiter.api.Test;

/** A silent heir who gets their share of the appraised value. */
class StandInByPriceTest {
    record Estate(List<Long> appraisals, List<Integer> quantities, List<Wishes> wishes) {}

    @Test
    void itLeavesASmallThingToTheHeirWhoTreasuresItOnceItHasNearlyItsShare() {
        // Its share is $1,000. The table and the $5 thimble would be exactly that.
        Estate estate = tableThimbleAndPiano(995_00, 5_00);

        assertThat(divided(2, estate).given().owners()).containsExactly(1, 0, 0);
        assertThat(house(2, 2, estate).divide(estate.wishes()).given().owners()).containsExactly(1, 1, 0);
    }

    @Test
    void itStillComesFirstWhileItIsMoreThanOnePercentShort() {
        assertThat(divided(2, tableThimbleAndPiano(985_00, 15_00)).given().owners())
                .containsExactly(1, 1, 0);
    }

    @Test
    void anEstateWithTwoOfThemIsProvedAndEachHasItsShare() throws IOException {
        Estate estate =
                new ObjectMapper().readValue(getClass().getResource("/cases/two-silent-heirs.json"), Estate.class);

        Division division = divided(5, estate);

        Verdict verdict = division.drawn().verdict();
        assertThat(verdict.proved()).isTrue();
        assertThat(division.drawn().settledItems()).isEqualTo(division.problem().items());
        long share = division.problem().limits().of(4).get(0).most();
        assertThat(verdict.totals().subList(3, 5)).allMatch(total -> total <= share && total >= 0.99 * share);
    }

    private static Estate tableThimbleAndPiano(long table, long thimble) {
        return new Estate(
                List.of(table, thimble, 1001_00L),
                List.of(1, 1, 1),
                List.of(new Wishes(List.of(0L, 25L, 100L), List.of(), StatedLimits.NONE)));
    }

    private static Division divided(int heirs, Estate estate) {
        return house(ThirdRound.RULE, heirs, estate).divide(estate.wishes());
    }

    private static Household house(int rule, int heirs, Estate estate) {
        return new Household(
                rule,
                Household.rules("EUR", Silence.APPRAISALS, true, 500_00),
                Collections.nCopies(heirs, ""),
                IntStream.range(0, estate.appraisals().size())
                        .mapToObj(at -> Household.item(
                                at,
                                estate.appraisals().get(at),
                                estate.quantities().get(at),
                                OptionalInt.empty()))
                        .toList(),
                1);
    }
}
