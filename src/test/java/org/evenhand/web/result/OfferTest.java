package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class OfferTest {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben", "Cleo")
            .withAuditor("Otto")
            .withRules(Map.of("settlement", "true", "silence", "LEFT_OUT"))
            .withAppraised("Lamp||30", "Piano||900", "Watch||300", "Fan||0")
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");

    @BeforeEach
    void divide() {
        anna.seal(Map.of("Piano", 30, "Lamp", 10, "Watch", 1));
        ben.seal(Map.of("Watch", 30));
        family.divided().shared();
    }

    @Test
    void anHeirSeesTheirThingsFirstAndSwapsOneAfterSeeingWhatThatCosts() {
        Reply result = anna.get("allocation");
        assertThat(result.texts("h1, #own h3, #summary p"))
                .containsSubsequence(
                        "Your part",
                        "You pay $520.",
                        "2 of the 3 things that you wanted most come to you.",
                        "Piano",
                        "Lamp");

        Reply swap = result.follow("Swap, give or ask").follow("Swap some");
        Reply check = swap.press("Continue", Map.of("lot", picture(swap, "Lamp"), "swap", picture(swap, "Watch")))
                .ok();
        assertThat(check.text())
                .contains("You would then pay $790. As things stand, you pay $520.", "agreement of: Ben.");
        assertThat(check.press("Send my offer").ok().texts(".proposal .tag")).containsExactly("Waiting for Ben");
        assertThat(check.press("Send my offer").ok().texts(".proposal")).hasSize(1);

        assertThat(ben.get("allocation").press("Agree to this change").texts("#own h3"))
                .containsExactly("Lamp");
        assertThat(SmallFamily.audited(family.finalized()).checked()).contains(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void whatWouldBeSoldNeedsEveryoneAndAnOfferCanBeTakenBack() {
        Member cleo = family.member("Cleo");
        Reply ask = cleo.get("offer?kind=ask");
        // The form that earlier releases had for this, as a program may still send it.
        Reply sent = cleo.post(
                        "offer/check",
                        Map.of(
                                "kind",
                                "ask",
                                "run",
                                ask.value("run"),
                                "lot",
                                picture(ask, "Fan"),
                                "to",
                                ben.get("offer?kind=gift").field("Cleo").val()))
                .press("Send my offer")
                .ok();
        assertThat(sent.texts(".proposal .tag")).containsExactly("Waiting for Anna, Ben");

        assertThat(sent.press("I have changed my mind").ok().texts(".proposal .tag, #unwanted h3"))
                .containsExactly("Fan", "Taken back");
        assertThat(SmallFamily.audited(family.finalized()).proved()).isTrue();
    }

    @Test
    void nobodyGivesAwayAnothersThingAndASilentHeirIsAskedInPerson() {
        Reply gift = anna.get("offer?kind=gift");
        String cleo = gift.page().expectFirst("label:contains(Cleo) input").val();

        assertThat(gift.press("Continue", Map.of("lot", picture(ben.get("offer?kind=gift"), "Watch"), "to", cleo))
                        .refused()
                        .text())
                .contains("in which you give or get something");
        assertThat(gift.press("Continue", Map.of("lot", picture(gift, "Lamp"), "to", cleo))
                        .ok()
                        .text())
                .contains("agreement of: Cleo.");
    }

    private static String picture(Reply page, String name) {
        return page.page().expectFirst(".pick:contains(" + name + ") input").val();
    }
}
