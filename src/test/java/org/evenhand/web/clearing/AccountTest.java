package org.evenhand.web.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class AccountTest {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withRules(Map.of("settlement", "true", "currency", "JPY"))
            .withAppraised("Piano||900", "Watch||100", "Fan||40")
            .withItem(Map.of("name", "Chairs", "quantity", "6", "appraisal", "10"))
            .allJoined()
            .opened();
    private final Member mediator = family.mediator();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");

    @BeforeEach
    void makeFinal() {
        anna.seal(Map.of("Piano", 1));
        ben.seal(Map.of("Watch", 1));
        family.divided().shared().finalized();
    }

    @Test
    void onlyItsReceiverConfirmsAPaymentAndTwoDevicesCannotBothEnterIt() {
        Reply phone = ben.get("money").follow("This money has arrived");
        Reply laptop = ben.get("money").follow("This money has arrived");
        Map<String, String> forged = Map.of(
                "to",
                phone.value("to"),
                "party",
                phone.value("party"),
                "amount",
                "400",
                "agreed",
                "true",
                "words",
                "Trust me");
        Stream.of(anna, mediator)
                .forEach(other -> assertThat(
                                other.post("money/received", forged).refused().text())
                        .contains(Texts.get("payment_not_yours")));

        assertThat(phone.press("Yes, it has arrived", Map.of("amount", "401"))
                        .refused()
                        .errorAt("amount"))
                .contains("Only ¥400");
        assertThat(phone.press("Yes, it has arrived", Map.of("amount", "150")).texts("#agreed .tag"))
                .containsExactly("¥150 received so far");
        assertThat(laptop.press("Yes, it has arrived", Map.of("amount", "150"))
                        .refused()
                        .text())
                .contains(Texts.get("payment_stale"));

        Reply entry = ben.get("money").follow("Correct entry 1");
        mediator.browser()
                .post(entry.actionOf("Strike out").getPath(), Map.of("why", "No"))
                .expect(403);
        assertThat(entry.press("Strike out this entry", Map.of("why", "It bounced."))
                        .texts("#agreed .tag"))
                .containsExactly("Not confirmed yet");
    }

    @Test
    void someOfAQuantityIsSoldOnceAndStrikingTheSaleOutBringsItBack() {
        Reply stale = mediator.decide("Sold", "6 of 6 Chairs");
        Reply sale = mediator.decide("Sold", "6 of 6 Chairs");
        String pieces = sale.page().expectFirst(".pieces input").attr("name");
        assertThat(sale.press("Enter this sale", Map.of("amount", "30.50"))
                        .refused()
                        .errorAt("amount"))
                .contains("whole amount");
        sale.press("Enter this sale", Map.of("amount", "31", pieces, "4")).ok();

        assertThat(stale.press("Enter this sale", Map.of("amount", "50"))
                        .refused()
                        .value("amount"))
                .isEqualTo("50");
        assertThat(anna.get("clearing").texts("summary, h3"))
                .containsExactly("Not decided yet (2)", "Fan", "2 of 6 Chairs", "Sold (1)", "4 of 6 Chairs");
        mediator.get("money")
                .follow("Correct entry 1")
                .press("Strike out this entry", Map.of("why", "They never came."))
                .ok();
        assertThat(anna.get("clearing").texts("h3")).containsExactly("Fan", "6 of 6 Chairs");
        assertThat(anna.get("money").text()).contains("They never came.", Texts.get("money_nothing_yet"));
    }

    @Test
    void costsBeyondTheSalesAreBorneByTheSharesAndLeaveTheAgreementAsItWas() {
        String signed = Legible.text(anna.get("agreement.pdf").bytes());
        Reply cost = mediator.get("money/cost");
        cost.press(
                        "Enter this cost",
                        Map.of(
                                "words",
                                "A van",
                                "amount",
                                "101",
                                "party",
                                cost.field(Family.MEDIATOR).val()))
                .ok();
        mediator.decide("Throw out", "Fan");

        assertThat(anna.get("money").texts("#agreed strong, #owed strong"))
                .containsExactly("Anna pays Ben ¥400", "Anna pays Mediator ¥51", "Ben pays Mediator ¥50");
        assertThat(Legible.text(anna.get("agreement.pdf").bytes())).isEqualTo(signed);
    }

    @Test
    void aPageLeftOpenUndoesNeitherALaterChoiceNorALaterCorrection() {
        Reply stale = mediator.get("clearing");
        mediator.decide("Put up for sale", "Fan");
        stale.press("Save", Map.of("thing", stale.boxes("thing", "Fan"), "fate", "THROW_OUT"))
                .refused();

        mediator.get("sale-list")
                .follow("Enter its sale")
                .press("Enter this sale", Map.of("amount", "20"))
                .ok();
        Reply older = mediator.get("money").follow("Correct entry 1");
        mediator.get("money")
                .follow("Correct entry 1")
                .press("Enter the correction", Map.of("amount", "30", "words", "More."))
                .ok();
        assertThat(older.press("Enter the correction", Map.of("amount", "25", "words", "A bit more."))
                        .refused()
                        .errorAt("amount"))
                .contains("30", "25");
    }
}
