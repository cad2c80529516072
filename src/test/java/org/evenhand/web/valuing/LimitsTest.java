package org.evenhand.web.valuing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Tag("slow")
class LimitsTest {
    private static final String CHAIRS = "6 × Chairs";
    private static final Map<String, Integer> EVERYTHING =
            Map.of("Piano", 30, "Sofa", 10, "Lamp", 3, "Quilt", 1, CHAIRS, 3);

    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withRules(Map.of("settlement", "true", "currency", "GBP"))
            .withAppraised("Piano|Parlour|2000", "Sofa|Parlour|300", "Lamp|Bedroom|20", "Quilt|Bedroom|")
            .withItem(Map.of("name", "Chairs", "quantity", 6, "group", 2, "appraisal", 80))
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");

    @Test
    void anHeirSeesEachCostAndTheMostTheyCouldPayAndCanLowerIt() {
        assertThat(anna.get("valuation").texts(".cost"))
                .contains(
                        "Counts as £2,000 if you get it.",
                        "It has no price, so it costs you nothing.",
                        "Each group of 2 that you get counts as £160.");
        Reply check = anna.value(EVERYTHING);
        assertThat(check.text()).contains("pay the others up to £1,400");

        assertThat(check.press("Save this amount", Map.of("pay", "a lot"))
                        .refused()
                        .value("pay"))
                .isEqualTo("a lot");
        assertThat(check.press("Save this amount", Map.of("pay", "100")).ok().text())
                .contains(
                        "To pay at most £100",
                        "you cannot receive: Piano",
                        "You will not be asked to pay more than £100");
    }

    @Test
    void aChangedLimitAsksForANewSeal() {
        anna.seal(EVERYTHING);

        assertThat(anna.withRoomFor(1, "Parlour").get("").text())
                .contains("Hand them in again, or the changes will not count");
        assertThat(anna.get("valuation/limits").press("Remove").ok().text()).doesNotContain("Hand in again");
    }

    @Test
    void aThingCannotBeInTwoGroupsAndTheTicksAreKept() {
        Reply refused = anna.withRoomFor(1, "Parlour")
                .withRoomForOnly(1, "Sofa", "Lamp")
                .refused();

        assertThat(refused.errorAt("picked")).contains("“Sofa” is already in another");
        assertThat(refused.page().select("#picked input[checked]")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void limitsSurviveARoundTripThroughTheSheet(String format) {
        anna.takingAtMost(CHAIRS, 4)
                .withRoomFor(1, "Parlour")
                .payingAtMost("250.50")
                .withRoomForOnly(1, "Lamp", "Quilt")
                .ok();
        Reply before = anna.value(EVERYTHING);
        byte[] sheet = anna.get("valuation/my-values." + format).bytes();

        assertThat(before.texts("#limits li"))
                .hasSize(4)
                .contains("At most 4 of 6 Chairs", "At most one thing from “Parlour”");
        assertThat(upload(anna, sheet).text()).contains("5 answers were read");
        for (Member heir : List.of(anna, family.member("Ben"))) {
            assertThat(upload(heir, sheet).ok().texts("#limits li, #wishes tr"))
                    .isEqualTo(before.texts("#limits li, #wishes tr"));
        }
        assertThat(upload(anna, "Item,Your value\nLamp,7\n".getBytes(UTF_8)).texts("#limits li"))
                .isEqualTo(before.texts("#limits li"));
    }

    @Test
    void aSheetWithAnUnclearLimitChangesNothing() {
        String header = "Item,Your value,Group,Of this group I have room for\n";

        assertThat(upload(anna, (header + "Piano,5,big,1\nSofa,5,big,2\n").getBytes(UTF_8))
                        .refused()
                        .errorAt("file"))
                .contains("Row 3, column D", "Row 2 has another number");
        assertThat(upload(anna, (header + "Piano,5,big,\n").getBytes(UTF_8))
                        .refused()
                        .errorAt("file"))
                .contains("Say how many");
        assertThat(upload(anna, (header + "Piano,5,,1\n").getBytes(UTF_8))
                        .refused()
                        .errorAt("file"))
                .contains("Give this row a name");
        assertThat(anna.get("valuation/check").texts("#wishes")).isEmpty();
    }

    @Test
    void aHigherRatingNeverLowersAThingAfterStartingFromTheAppraisals() {
        Reply page = anna.get("valuation").press("Start from the prices").ok();

        assertThat(page.page().select("[data-lot]")).hasSize(5).allSatisfy(card -> {
            List<BigDecimal> ratings = card.select("[type=radio]").eachAttr("value").stream()
                    .filter(rating -> !rating.equals("spare"))
                    .map(BigDecimal::new)
                    .toList();
            assertThat(ratings).isSorted().doesNotHaveDuplicates();
            assertThat(card.expectFirst(".exact input").val())
                    .isIn("", ratings.get(1).toPlainString());
        });
    }

    private static Reply upload(Member heir, byte[] sheet) {
        return heir.get("valuation/sheet").press("Upload my answers", Map.of("file", sheet));
    }
}
