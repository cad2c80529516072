package org.evenhand.web.valuing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No heir learns of a cost after the moment at which they could have avoided it. */
@QuarkusTest
@Tag("slow")
class PayingTest {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withAuditor(SmallFamily.AUDITOR)
            .withRules(Map.of("settlement", "true"))
            .withAppraised(
                    "Painting|Hall|8000",
                    "Sofa|Hall|300",
                    "Lamp|Hall|40",
                    "Rug|Hall|40",
                    "Vase|Hall|20",
                    "Letters|Hall|")
            .allJoined();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");

    @Test
    void aLimitHoldsEvenIfMostThingsGoToNobodyAndAChangeThatPassesItSaysSo() {
        family.opened();
        anna.payingAtMost(0).seal(Map.of("Sofa", 9, "Lamp", 1));
        ben.seal(Map.of("Rug", 1, "Letters", 1));

        Reply result = family.divided().shared().member("Anna").get("allocation");
        assertThat(result.texts("#own h3")).containsExactly("Lamp");
        assertThat(result.texts("#own-payments")).isEmpty();
        assertThat(result.texts(".why")).containsExactly(Texts.get("why_beyond_pay_limit"));

        assertThat(result.texts("#unaffordable")).containsExactly(Texts.get("own_unaffordable", 1));
        assertThat(ben.get("allocation").texts("#unaffordable")).isEmpty();

        Reply asking = anna.get("offer?kind=ask");
        assertThat(asking.press("Continue", Map.of("thing", asking.field("Sofa").val()))
                        .ok()
                        .text())
                .contains("more than the $0 that you said you could pay");
        assertThat(SmallFamily.audited(family.finalized()).checked()).contains(Texts.get("verify_ok_caps", 0));
    }

    @Test
    void aDearThingRatedLowIsAskedAboutBeforeSealing() {
        family.opened();
        Reply check = anna.rate(Map.of("Painting", "Like it", "Letters", "Treasured", "Lamp", "Like it"));
        assertThat(check.texts("#prices legend, #prices .hint"))
                .containsExactly("Painting: $8,000", "You rated it “Like it”.");
        assertThat(check.press("Hand in my answers").refused().text()).contains("Say whether you want “Painting”");

        Reply without = check.press("Hand in my answers", answer(check, "No, not for me"))
                .ok();
        assertThat(without.text()).contains("not handed in yet");
        assertThat(without.texts("#wishes tbody th")).containsExactly("1. Letters", "2. Lamp");

        Reply offered = ben.rate(Map.of("Painting", "If nobody else wants it"));
        assertThat(offered.press("Hand in my answers", answer(offered, "Yes, at $8,000"))
                        .ok()
                        .texts(".receipt"))
                .hasSize(1);
        assertThat(ben.get("valuation/check").texts("#prices")).isEmpty();
    }

    @Test
    void withoutALimitTheFirstFigureIsTheMostThatCanHappen() {
        family.opened();
        assertThat(anna.rate(Map.of("Painting", "Treasured")).text())
                .containsSubsequence("pay the others up to $4,000.", "If everything goes to someone");
    }

    @Test
    void anHeirCanHaveMoneyInsteadInOneStepAndStillNameAKeepsake() {
        family.opened();
        anna.rate(Map.of("Sofa", "Love it", "Vase", "If nobody else wants it"));
        Reply check =
                anna.get("valuation/check").press("I would rather have money").ok();
        assertThat(check.press("I want things after all").ok().texts("#wishes tbody th"))
                .containsExactly("1. Sofa");

        Reply keepsakes =
                anna.get("valuation/check").press("I would rather have money").follow("Name a keepsake");
        Reply named = keepsakes
                .press(
                        "Check and hand in",
                        Map.of("keepsake", keepsakes.field("Letters").val()))
                .ok();
        assertThat(named.text()).contains("with one keepsake: Letters");
        assertThat(anna.get("valuation").text()).contains("these ratings do not count");
        named.press("Hand in my answers").ok();
        ben.seal(Map.of("Sofa", 5, "Lamp", 1));

        Reply result = family.divided().shared().member("Anna").get("allocation");
        assertThat(result.texts("#own h3")).containsExactly("Letters");
        assertThat(result.texts("#own-payments li")).containsExactly("Ben pays Anna $170");
    }

    @Test
    void aLimitBelowWhatWasAlreadyTakenCannotBeSealed() {
        Reply editor = family.mediator().get("items").follow("Sofa");
        editor.press("Save", Map.of("destiny", editor.option("destiny", Texts.get("item_taken", "Anna"))))
                .ok();
        family.opened();

        Reply check = anna.payingAtMost(100).value(Map.of("Lamp", 1));
        assertThat(check.press("Hand in my answers").refused().errorAt("pay")).contains("up to $150");
        assertThat(anna.payingAtMost(150).seal(Map.of("Lamp", 1)).texts(".receipt"))
                .hasSize(1);
    }

    private static Map<String, String> answer(Reply check, String label) {
        return Map.of(check.field(label).attr("name"), check.field(label).val());
    }
}
