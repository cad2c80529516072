package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class MoneyAndStandInTest {
    @Test
    void aLopsidedDivisionIsPointedOutAndTheHeirsCanAgreeToEvenItOut() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withAuditor("Otto")
                .withRules(Map.of("currency", "USD", "money", 140))
                .withAppraised("Piano||13140", "Photo album||")
                .allJoined()
                .opened();
        family.member("Anna").seal(Map.of("Piano", 30));
        family.member("Ben").seal(Map.of("Photo album", 30));
        family.divided().shared();
        assertThat(family.members())
                .allSatisfy(member -> assertThat(member.get("allocation").texts("#lopsided h2"))
                        .hasSize(1));
        assertThat(family.member("Ben").get("settlement").texts("#payments li"))
                .containsExactly(
                        "Anna gets $70 from the money in the estate", "Ben gets $70 from the money in the estate");
        Reply seenBefore = family.member("Anna").get("allocation");

        family.member("Ben").get("allocation").press("Ask the heirs to even").ok();
        Reply asked = family.member("Anna").get("allocation");
        assertThat(asked.texts(".proposal .note"))
                .containsExactly("You would then pay $6,500. As things stand, you get $70.");
        Reply agreed = asked.press("Agree to this change").ok();

        assertThat(agreed.texts("#lopsided")).isEmpty();
        assertThat(agreed.texts(".verdict h2")).containsExactly("Proved: no fairer division exists");
        seenBefore.press("I accept").refused();
        assertThat(Legible.text(
                        family.finalized().mediator().get("agreement.pdf").bytes()))
                .contains("Ben gets $140 from the money in the estate", "Anna pays Ben $6,500");
        assertThat(VerifiedRecord.withValues(family.member("Otto")).proved()).isTrue();
    }

    @Test
    void aSilentHeirWhoHasJoinedIsAskedBeforeHerThingsMove() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben", "Cleo")
                .withAuditor("Otto")
                .withItems("Piano", "Clock")
                .withItem(Map.of("name", "Plates", "quantity", 6))
                .allJoined()
                .opened();
        family.member("Anna").seal(Map.of("Piano", 30));
        family.member("Ben").seal(Map.of("Clock", 30));
        Reply form = family.divided().shared().mediator().get("proposals");
        Map<String, Object> move = new HashMap<>(Map.of(
                "lot",
                form.option("lot", "2 of 6 Plates (Cleo)"),
                "count",
                3,
                "to",
                form.option("to", "Anna"),
                "reason",
                "She lives abroad."));
        assertThat(form.press("Ask the heirs", move).refused().errorAt("count"))
                .isEqualTo("Plates: Enter a number up to 2.");
        move.put("count", 2);
        form.press("Ask the heirs", move).ok();

        assertThat(family.member("Anna")
                        .get("allocation")
                        .press("Agree to this")
                        .texts(".proposal .tag"))
                .containsExactly("Waiting for Cleo");
        assertThat(family.member("Cleo")
                        .get("allocation")
                        .press("Agree to this")
                        .texts("#adjusted td"))
                .containsExactly("Cleo (2), Nobody (a leftover) (4)", "Anna (2), Nobody (a leftover) (4)");
        assertThat(Legible.text(family.finalized()
                                .mediator()
                                .get("agreement.pdf")
                                .bytes())
                        .replaceAll("\\s+", " "))
                .contains("Cleo (2), Nobody (a leftover) (4)")
                .doesNotContain("was not asked");
        assertThat(family.mediator().get("history").texts(".sentence"))
                .contains("Cleo agreed to the change: “2 of 6 Plates” goes from Cleo to Anna.");
        assertThat(VerifiedRecord.withValues(family.member("Otto")).checked())
                .contains(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void aStandInKeepsToItsShareOfTheAppraisedValue() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withRules(Map.of("silence", "APPRAISALS"))
                .withAppraised("Piano||600", "Clock||300", "Lamp||100", "Letters||")
                .allJoined()
                .opened();
        family.member("Anna").seal(Map.of("Letters", 30));

        assertThat(family.divided().mediator().get("allocation").texts(".bundle:has(h2:contains(Ben)) h3"))
                .containsExactly("Clock", "Lamp");
    }

    @Test
    void cashOnTheListMovesToTheMoneyOfTheEstate() {
        Member mediator = Family.start()
                .withRules(Map.of("currency", "GBP", "money", 100))
                .withAppraised("Cash in the desk||250", "Money box||5")
                .mediator();
        Reply list = mediator.get("items");
        assertThat(list.texts(".cash button"))
                .containsExactly("Move £250 to the money in the estate", "It is not money");

        Reply question = list.press("Move £250").ok();
        assertThat(mediator.get("items").texts("h3")).contains("Cash in the desk");
        assertThat(question.press("Move £250").ok().texts("h3")).containsExactly("Money box");
        question.press("Move £250").ok();
        assertThat(mediator.get("rules").value("money")).isEqualTo("350");
    }

    @Test
    void aQuantityMustMakeWholeGroupsAndKeepsHowItWasAppraised() {
        Member mediator = Family.start().withRules(Map.of("currency", "GBP")).mediator();
        Reply form = mediator.get("new-item");
        assertThat(form.press("Save and see", Map.of("name", "Chairs", "quantity", 7, "group", 2))
                        .refused()
                        .errorAt("group"))
                .contains("7 cannot be made into groups of 2");

        form.press("Save and see", Map.of("name", "Chairs", "quantity", 6, "appraisal", 40))
                .ok();
        Reply list = form.press(
                        "Save and see", Map.of("name", "Spoons", "quantity", 3, "appraisal", 100, "each", false))
                .ok();
        assertThat(list.texts(".card .hint")).containsExactly("Price: £240", "Price: £100");
        assertThat(list.follow("6 × Chairs").value("appraisal")).isEqualTo("40");
    }
}
