package org.evenhand.web.everyone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.cli.Forgery;
import org.evenhand.record.Canonical;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class HandBackTest {
    /** Rosa is silent, and the two things that nobody wants are drawn for her. */
    private static Family shared(boolean settlement) {
        Family family = Family.start()
                .withHeirs("Anna", "Ben", "Rosa")
                .withRules(Map.of("settlement", settlement))
                .withAppraised(
                        "Piano|Hall|900",
                        "Lamp|Hall|10",
                        "Clock|Hall|30",
                        "Rug|Hall|10",
                        "Mower|Shed|300",
                        "Bed|Attic|60");
        family.withProxy("Rosa", "Pia", "carer");
        family.allJoined().opened();
        family.member("Anna").seal(Map.of("Piano", 5, "Lamp", 1));
        family.member("Ben").seal(Map.of("Clock", 5, "Rug", 1));
        return family.divided().shared();
    }

    private static Reply handBack(Member member, String... things) {
        Reply page = member.get("allocation").follow("Give things back").ok();
        return page.press("Give these back", Map.of("lot", page.boxes("lot", things)))
                .ok();
    }

    @Test
    void itTakesOneStepAndNobodyCanHoldItUp() {
        Family family = shared(false);
        Member pia = family.member("Pia");
        Member anna = family.member("Anna");
        anna.get("allocation").press("I accept").ok();
        Reply stale = pia.get("hand-back");
        String mower = stale.boxes("lot", "Mower").get(0);
        String run = stale.value("run");
        family.mediator()
                .post("proposals", Map.of("run", run, "lot", mower, "to", anna.id(), "reason", "Her lawn."))
                .ok();

        Reply result = handBack(pia, "Mower");
        assertThat(result.texts("#own h3")).containsExactly("Bed");
        assertThat(result.texts("#unwanted h3")).containsExactly("Mower");
        assertThat(result.texts(".proposal .tag")).containsExactly("Dropped", "Given back");
        assertThat(anna.get("").text()).contains(Texts.get("next_answer"));
        anna.askFor("Mower");
        assertThat(anna.get("letter").texts(".leftovers")).containsExactly(Texts.get("pen_letter_asked", "Mower"));
        Reply requests = anna.get("leftovers");
        anna.post("leftovers/withdraw", Map.of("run", run, "mine", requests.boxes("mine", "Mower")))
                .ok();
        stale.press("Give these back", Map.of("lot", mower)).refused();
        assertThat(anna.get("hand-back").text()).contains(Texts.get("hand_back_none"));

        family.finalized();
        VerifiedRecord record = VerifiedRecord.of(anna);
        assertThat(record.checked()).contains(Texts.get("verify_ok_handed_back", "Rosa"));
        Forgery bySomeoneWhoSealed = new Forgery(record.json());
        ObjectNode event = (ObjectNode) bySomeoneWhoSealed.file.findValues("event").stream()
                .filter(each -> each.path("kind").asText().equals("review.handed-back"))
                .findFirst()
                .orElseThrow();
        event.putNull("through").withObjectProperty("actor").put("id", anna.id());
        assertThatThrownBy(() -> Verification.of(Canonical.bytes(bySomeoneWhoSealed.rehashed().file), List.of()))
                .hasMessage(Texts.get("verify_actor", event.path("seq").asInt()));
        assertThat(anna.get("history").texts(".sentence"))
                .anyMatch(each -> each.startsWith("Pia, for Rosa, gave back") && each.contains("Mower"));
    }

    @Test
    void whoeverPaysMoreForItHasToAcceptBeforeFinal() {
        Family family = shared(true);
        Member anna = family.member("Anna");
        Member pia = family.member("Pia");
        assertThat(pia.get("hand-back").texts("#payment"))
                .containsExactly("As things stand, you get $76.66. If you give all of these back, you get $316.66.");
        assertThat(handBack(pia, "Mower", "Bed").texts("#summary .lead")).containsExactly("You get $316.66.");
        assertThat(anna.get("allocation").text()).contains(Texts.get("hand_back_pays_more"));
        assertThat(family.mediator().get("letter?heir=" + anna.id()).texts("#slip p"))
                .anyMatch(line -> line.contains("Had nothing been given back, you would pay $473.3"));
        assertThat(family.member("Ben").get("allocation").text()).doesNotContain(Texts.get("hand_back_pays_more"));
        assertThat(family.mediator()
                        .get("finalize")
                        .press("Make the division final", Map.of("reason", "Time."))
                        .refused()
                        .texts(".errors p"))
                .containsExactly(Texts.get("blocker_handed_back", "Anna"));
        family.leftoverLink("Tom");
        Reply proposing = family.mediator().get("proposals");
        Stream.of("Mower", "Bed")
                .forEach(thing -> proposing
                        .press(
                                "Ask the heirs",
                                Map.of(
                                        "lot",
                                        proposing.option("lot", thing),
                                        "to",
                                        proposing.option("to", "Tom"),
                                        "reason",
                                        "He needs it."))
                        .ok());
        Stream.of("Anna", "Ben", "Anna", "Ben")
                .forEach(name -> family.member(name)
                        .get("allocation")
                        .press(Texts.get("review_agree"))
                        .ok());
        assertThat(anna.get("allocation").text()).contains(Texts.get("hand_back_pays_more"));
        anna.get("allocation").press("I accept").ok();
        VerifiedRecord.of(family.finalized().mediator());
    }
}
