package org.evenhand.web.everyone;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PaperFormTest {
    private Family family;
    private Member pia;
    private String code;

    /** By room, the numbers are 1 Piano, 2 Clock, 3 Quilt, 4 Bed and 5 Chairs. */
    @BeforeEach
    void open() {
        family = Family.start()
                .withHeirs("Anna", "Rosa")
                .withRules(Map.of("settlement", "true"))
                .withAppraised("Piano|Parlour|900", "Quilt|Bedroom|20", "Clock|Parlour|80", "Bed|Bedroom|50")
                .withItem(Map.of("name", "Chairs", "room", "Kitchen", "quantity", "6"));
        pia = family.withProxy("Rosa", "Pia", "carer");
        code = family.allJoined().opened().mediator().formCode();
    }

    @Test
    void whatIsTypedIsPrintedBackAndAMistakeLosesNothing() {
        Reply refused = pia.typing(code.toLowerCase(Locale.ROOT))
                .press(
                        "Save and check",
                        Map.of(
                                "box-1",
                                4,
                                "box-2",
                                9,
                                "box-3",
                                5,
                                "box-4",
                                1,
                                "box-5",
                                3,
                                "favourite-1",
                                3,
                                "favourite-2",
                                4,
                                "favourite-3",
                                77,
                                "group-1",
                                "1-2",
                                "pay",
                                "40"))
                .refused();
        assertThat(refused.texts(".errors li"))
                .containsExactly(
                        Texts.get("pen_fault_box", 2),
                        Texts.get("pen_fault_unwanted", "4", "Bed"),
                        Texts.get("pen_fault_number", "77"),
                        Texts.get("item_quantity_form", 2000));
        assertThat(pia.ratings()).isEmpty();

        refused.press(
                        "Save and check",
                        Map.of(
                                "box-2",
                                2,
                                "favourite-2",
                                1,
                                "favourite-2-how",
                                3,
                                "favourite-3",
                                "",
                                "typical-5",
                                5,
                                "typical-5-how",
                                6,
                                "group-1-how",
                                1,
                                "pieces-5",
                                2))
                .ok();
        Reply entered = pia.get("valuation/paper/entered").ok();
        assertThat(entered.texts(".entered"))
                .containsExactly(
                        "Your favourites 3. Quilt 1. Piano: Half as much",
                        "A few other things 5. Chairs: A hundredth as much",
                        "Treasured 3. Quilt",
                        "Love it 1. Piano",
                        "Like it 5. Chairs",
                        "If nobody else wants it 2. Clock",
                        "Not for me 4. Bed");
        assertThat(entered.texts("#limits li")).hasSize(3).anyMatch(limit -> limit.contains("$40"));
        assertThat(entered.text()).contains(Texts.get("pen_entered_unsealed"));
        assertThat(entered.texts("#paying").get(0))
                .contains("not be asked to pay more than $40", "cannot receive: Piano");

        String receipt = SmallFamily.receipt(pia.get("valuation/check").press("Hand in my answers"));
        pia.typing(code).press("Save and check").ok();
        assertThat(pia.get("valuation/paper/entered").text()).contains(receipt);
        pia.typing(code).press("Save and check", Map.of("box-4", 3)).ok();
        assertThat(pia.get("valuation/paper/entered").text()).doesNotContain(receipt);
    }

    @Test
    void aPageLeftOpenOverwritesNothing() {
        Reply stale = pia.typing(code);
        pia.rate(Map.of("Piano", "Treasured", "Clock", "Love it"));
        assertThat(stale.press("Save and check", Map.of("box-2", 1)).refused().texts(".errors li"))
                .hasSize(1);
        stale.press("Save and check", Map.of("box-3", 3)).ok();
        assertThat(pia.ratings()).isEqualTo(Map.of("Piano", "Treasured", "Clock", "Love it", "Quilt", "Like it"));
    }

    @Test
    void anEarlierFormIsRecognisedAndOnlyWhatIsNewIsAskedAgain() {
        Member mediator = family.mediator();
        mediator.get("reopen")
                .press("Reopen the list", Map.of("reason", "The attic."))
                .ok();
        mediator.get("items").follow("Clock").press("Yes, remove").ok();
        mediator.get("items")
                .follow("Bed")
                .press("Save", Map.of("appraisal", "5000"))
                .ok();
        family.withAppraised("Letters|Parlour|1").opened();

        Reply typing = pia.typing(code).ok();
        assertThat(typing.texts("#things s")).containsExactly("2. Clock");
        Reply followUp = typing.press("Save and check", Map.of("box-3", 4, "favourite-1", 3))
                .ok();
        assertThat(Legible.text(followUp.follow("Print the short form").ok().bytes()))
                .contains("4. Bed", "6. Letters", "Rosa")
                .doesNotContain("Piano", "Quilt");
        Reply second = followUp.follow("Type the short form in");
        assertThat(second.texts("#things label")).containsExactly("4. Bed", "6. Letters");
        assertThat(second.press("Save and check", Map.of("box-6", 5)).ok().texts("#favourites strong"))
                .containsExactly("Quilt");
        assertThat(pia.ratings()).isEqualTo(Map.of("Quilt", "Love it", "Letters", "Treasured"));

        String otherEstate = (code.startsWith("A") ? "B" : "A") + code.substring(1);
        assertThat(pia.typing(otherEstate).refused().errorAt("form")).contains("not from this estate");
        assertThat(pia.typing(code + "9").refused().errorAt("form")).isEqualTo(Texts.get("pen_code_unreadable"));
    }

    @Test
    void moneyInPlaceOfThingsIsOnTheFormAndIsPrintedBack() {
        Reply keepsakes = pia.typing(code).follow(Texts.get("pen_type_money")).ok();
        pia.post(
                        "valuation/money",
                        Map.of(
                                "keepsake",
                                keepsakes
                                        .page()
                                        .expectFirst("label:contains(Quilt) input")
                                        .val()))
                .ok();

        assertThat(pia.get("valuation/paper/entered").texts(".entered li"))
                .containsExactly(Texts.get("money_chosen_keepsake", "Quilt"));
    }

    @Test
    void aProxyWhoIsNamedAgainIsNotToldThatTheEarlierSealCountsForNothing() {
        pia.seal(Map.of("Piano", 1));
        family.mediator().get("acting").press("End the acting for Rosa").ok();

        Reply entered = family.withProxy("Rosa", "Pia", "carer")
                .get("valuation/paper/entered")
                .ok();

        assertThat(entered.texts("main .lead")).containsExactly(Texts.get("pen_entered_earlier", "Rosa"));
    }
}
