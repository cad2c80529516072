package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Cleo never seals. Whether she is asked about her things depends on whether she has joined. */
@QuarkusTest
@Tag("slow")
class AbsentHeirTest {
    private final Family family =
            Family.start().withHeirs("Anna", "Ben", "Cleo").withItems("Piano", "Watch", "Lamp");
    private final Map<String, String> invitations = family.invite();
    private final Member anna = family.join("Anna", invitations.get("Anna"));
    private final Member ben = family.join("Ben", invitations.get("Ben"));

    @BeforeEach
    void divide() {
        family.opened();
        anna.seal(Map.of("Piano", 1));
        ben.seal(Map.of("Watch", 1));
        family.divided().shared();
    }

    @Test
    void onceSheHasJoinedSheIsAskedAndANewInvitationDoesNotUndoThat() {
        join();
        assertThat(moveHerLamp().texts(".proposal .tag")).containsExactly("Waiting for Anna, Cleo");
        family.mediator().get("allocation").press("Withdraw").ok();

        family.reinvite("Cleo");
        assertThat(moveHerLamp().texts(".proposal .tag")).contains("Waiting for Anna, Cleo");
    }

    @Test
    void ifSheNeverJoinsNothingSaysThatEveryoneAgreed() {
        assertThat(moveHerLamp().text()).contains(Texts.get("review_unasked", "Cleo"));
        agree(anna, ben);
        family.finalized();

        assertThat(anna.get("history").text())
                .contains("Not asked, though it concerns them: Cleo.")
                .doesNotContain("Everyone affected agreed");
        assertThat(Legible.text(anna.get("agreement.pdf").bytes()).replaceAll("\\s+", " "))
                .contains(
                        "“Lamp” goes from Cleo to Anna. Cleo had not handed in any answers and was not asked.",
                        "She is abroad.");
        assertThat(anna.get("allocation").texts(".verdict p").get(0)).startsWith(Texts.get("verdict_adjusted_unasked"));
        assertThat(VerifiedRecord.of(anna).checked())
                .contains(Texts.get("verify_ok_adjusted_unasked", "Cleo"))
                .doesNotContain(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void aChangeThatDidNotAskHerIsDroppedIfSheJoinsMeanwhile() {
        moveHerLamp();
        agree(anna);
        Member cleo = join();
        agree(ben);

        assertThat(cleo.get("allocation").texts("#own h3, .proposal .tag")).containsExactly("Lamp", "Dropped");
        assertThat(VerifiedRecord.of(family.finalized().mediator()).checked()).contains(Texts.get("verify_ok_final"));
    }

    @Test
    void anOfferToHerSaysSoAndBlocksNeitherTheThingNorTheEnd() {
        Reply check = anna.giving("Piano", "Cleo");
        assertThat(check.text()).contains(Texts.get("review_absent", "Cleo"));
        check.press("Send my offer").ok();
        assertThat(anna.giving("Piano", "Ben").press("Send my offer").texts(".proposal .tag"))
                .containsExactly("Waiting for Ben", "Dropped");
        agree(ben);
        ben.giving("Watch", "Cleo").press("Send my offer").ok();

        assertThat(family.finalized().member("Ben").get("allocation").texts("#own h3"))
                .containsExactly("Watch", "Piano");
        assertThat(VerifiedRecord.of(ben).checked()).contains(Texts.get("verify_ok_adjusted"));
    }

    private Member join() {
        return family.join("Cleo", invitations.get("Cleo"));
    }

    private Reply moveHerLamp() {
        Reply form = family.mediator().get("proposals");
        return form.press(
                        "Ask the heirs",
                        Map.of(
                                "lot",
                                form.option("lot", "Lamp (Cleo)"),
                                "to",
                                form.option("to", "Anna"),
                                "reason",
                                "She is abroad."))
                .ok();
    }

    private static void agree(Member... heirs) {
        Stream.of(heirs)
                .forEach(heir ->
                        heir.get("allocation").press("Agree to this change").ok());
    }
}
