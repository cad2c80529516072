package org.evenhand.web.promises;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.TestMail;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An heir's consent is to the things and the payment that they were shown. */
@QuarkusTest
@Tag("slow")
class ConsentTest {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben", "Cleo")
            .withAuditor(SmallFamily.AUDITOR)
            .withRules(Map.of("settlement", "true", "currency", "GBP"))
            .withAppraised("Lamp||300", "Vase||300", "Rug||300", "Painting||4000")
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");
    private final Member cleo = family.member("Cleo");

    @BeforeEach
    void divide() {
        anna.payingAtMost(500).seal(Map.of("Lamp", 1));
        ben.seal(Map.of("Vase", 1));
        cleo.seal(Map.of("Rug", 1, "Painting", 1));
        family.divided().shared();
    }

    @Test
    void aPageLeftOpenAsksAgainWhenThePaymentHasChanged() {
        ben.giving("Vase", "Anna").press("Send my offer").ok();
        Reply leftOpen = anna.get("allocation");
        giveAnnaThePainting();

        Reply back = leftOpen.press("Agree to this change").refused();
        assertThat(back.text()).contains("your payment changed", "You would then pay £2,966.66");
        assertThat(ben.get("allocation").texts("#own h3")).containsExactly("Vase");
        assertThat(back.press("Agree to this change").ok().texts("#own h3")).contains("Vase");
    }

    @Test
    void anAgreementLapsesWhenAnotherChangeAltersItsPayment() {
        anna.giving("Lamp", "Ben").press("Send my offer").ok();
        giveAnnaThePainting();

        assertThat(ben.get("allocation").press("Agree to this change").ok().texts(".proposal .tag"))
                .startsWith("Waiting for Anna");
        assertThat(subjectsTo("Anna")).contains("The old house: please answer again");
        Reply again = anna.get("allocation");
        assertThat(again.text()).contains("You agreed to this earlier");
        assertThat(again.press("Agree to this change").ok().texts("#own h3")).containsExactly("Painting");
        assertThat(SmallFamily.audited(family.finalized()).checked()).contains(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void aChangeThatPassesTheirLimitOnPayingSaysSo() {
        cleo.giving("Painting", "Anna").press("Send my offer").ok();
        assertThat(anna.get("allocation").texts(".proposal .note"))
                .contains("That is more than the £500 that you said you could pay.");
        assertThat(cleo.get("allocation").text()).doesNotContain("£500");
    }

    @Test
    void acceptingIsToTheNamesThatWereShown() {
        Reply leftOpen = anna.get("allocation");
        family.mediator()
                .get("items")
                .follow("Lamp")
                .press("Save the correction", Map.of("name", "Lampshade"))
                .ok();
        leftOpen.press("I accept").refused();
    }

    @Test
    void theMediatorsReasonIsAskedForAgainOnceAnHeirHasAnswered() {
        Reply leftOpen = family.mediator().get("finalize");
        anna.get("allocation")
                .press("I accept", Map.of("comment", "Sorry to be late."))
                .ok();
        assertThat(leftOpen.press("Make the division final", Map.of("reason", "Anna has not answered."))
                        .refused()
                        .text())
                .contains("Sorry to be late.");
    }

    @Test
    void objectionsAndEndedOffersAreMailed() {
        anna.get("allocation")
                .press("I object", Map.of("comment", "Too little."))
                .ok();
        ben.giving("Vase", "Anna").press("Send my offer").ok();
        anna.get("allocation").press("Decline").ok();
        assertThat(ben.giving("Vase", "Cleo")
                        .press("Send my offer")
                        .press("I have changed my mind")
                        .texts(".proposal .tag"))
                .containsExactly("Declined", "Taken back");

        assertThat(subjectsTo(Family.MEDIATOR)).contains("The old house: an heir objects");
        assertThat(subjectsTo("Ben")).contains("The old house: a change was declined");
        assertThat(subjectsTo("Cleo")).contains("The old house: a change was taken back");
        assertThat(SmallFamily.audited(family.finalized()).data(Kind.REVIEW_WITHDRAWN))
                .hasSize(1);
    }

    private void giveAnnaThePainting() {
        cleo.giving("Painting", "Anna").press("Send my offer").ok();
        String answer = anna.get("allocation")
                .page()
                .expectFirst(".proposal:contains(Painting) form")
                .attr("action");
        anna.browser().post(answer, Map.of("answer", "agree")).ok();
    }

    private List<String> subjectsTo(String name) {
        return Letters.to(family.email(name)).stream().map(TestMail::subject).toList();
    }
}
