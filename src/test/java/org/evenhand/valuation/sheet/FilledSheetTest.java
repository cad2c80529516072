package org.evenhand.valuation.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.testing.Household;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Wishes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a sheet with ratings and comparisons to the values that are sealed. */
class FilledSheetTest {
    private static final String HEADER = "Item,Your value,Percent of your favourite\n";

    private final Household house = Household.plain(ThirdRound.RULE, 2, 20, 1);

    @Test
    void theTwelveHighestAreFavouritesAndTheOthersStandForTheirRating() {
        StringBuilder sheet = new StringBuilder(HEADER);
        IntStream.range(0, 12)
                .forEach(at -> sheet.append(
                        "Thing %d,%s,%d\n".formatted(at, at < 11 ? "Treasured" : "Love it", 100 - 8 * at)));
        sheet.append(
                "Thing 12,Like it,2\nThing 13,like IT.,4%\nThing 14,Like it,\nThing 15,Would take,\nThing 16,Love it,\n");

        Wishes wishes = house.wishes(house.uploaded(sheet.toString()));

        assertThat(wishes.values()).startsWith(100L, 92L).endsWith(12L, 2L, 4L, 3L, 0L, 12L, 0L, 0L, 0L);
        assertThat(wishes.spare()).containsExactly(15);
    }

    @Test
    void aFavouriteCountsWhateverItsRatingAndATreasureCanBeAThousandToolboxes() {
        Wishes wishes = house.wishes(house.uploaded(HEADER + "Thing 0,,100\nThing 1,If nobody else wants it,0.1\n"));

        assertThat(wishes.values()).startsWith(1000L, 1L, 0L);
        assertThat(wishes.spare()).isEmpty();
    }

    @Test
    void ratingsAloneCountAsOneFiveAndTwentyFiveAndNumbersAsTheyAre() {
        assertThat(values("Item,Your value\nThing 0,Like it\nThing 1,Love it\nThing 2,Treasured\n"))
                .startsWith(1L, 5L, 25L);
        assertThat(values("Item,Your value\nThing 0,10\nThing 1,30\nThing 2,70\n"))
                .startsWith(1L, 3L, 7L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thing 0,Adore it,|“Adore it” is not a number or a rating
            Thing 0,Like it,120|above 100 percent
            Thing 0,Like it,50|Nothing has 100
            Thing 0,Not for me,100|says that you do not want it
            Thing 0,Like it,0|A percentage of 0
            Thing 0,Like it,half|Row 2
            """)
    void whatCannotBeMeantIsRefusedWithItsCause(String row, String cause) {
        assertThatThrownBy(() -> values(HEADER + row + "\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRoundUnderTheSecondRuleKeepsItsFiveWords() {
        Household second = Household.plain(SecondFacts.RULE, 2, 3, 1);

        assertThat(second.wishes(
                                second.uploaded(HEADER + "Thing 0,Would take,\nThing 1,Love it,\nThing 2,Treasured,\n"))
                        .values())
                .containsExactly(1L, 10L, 30L);
        assertThatThrownBy(() -> second.uploaded(HEADER + "Thing 0,If nobody else wants it,\n"))
                .hasMessageContaining("Write “Would take”");
        assertThatThrownBy(() -> second.uploaded(HEADER + "Thing 0,Like it,100\n"))
                .hasMessageContaining("Empty the column");
    }

    private List<Long> values(String sheet) {
        return house.wishes(house.uploaded(sheet)).values();
    }
}
