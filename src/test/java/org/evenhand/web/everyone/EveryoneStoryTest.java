package org.evenhand.web.everyone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evenhand.cli.Forgery;
import org.evenhand.record.Canonical;
import org.evenhand.record.Verification;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Rosa answers on paper through her carer Pia. Ben, an heir, acts for his son Timo. Anna is a co-executor who inherits, and
 * Lou makes the list.
 */
@QuarkusTest
@Tag("slow")
class EveryoneStoryTest {
    private Family family;
    private Member pia;
    private Member ben;
    private Member anna;

    @Test
    void everyoneTakesPartUnderTheirOwnNameAndTheRecordSaysSo() {
        gather();
        String receipt = answer();
        review();

        assertThat(anna.get("history").texts(".sentence"))
                .contains(
                        "Lou listed “Piano”.",
                        "Pia, for Rosa, handed in their answers. The reason given: carer.",
                        "Ben, for Timo, handed in their answers. The reason given: father.");
        assertThat(Legible.text(anna.get("agreement.pdf").ok().bytes()).replaceAll("\\s+", " "))
                .contains(
                        "Pia acted for Rosa (carer).",
                        "Pia, for Rosa (carer)",
                        "Ben, for Timo (father)",
                        "Co-organiser: Anna");
        VerifiedRecord record = VerifiedRecord.withValues(family.member("Otto"), receipt);
        assertThat(record.proved()).isTrue();
        assertThat(record.checked())
                .contains(
                        Texts.get("verify_ok_proxy", "Pia", "Rosa", "carer"),
                        Texts.get("verify_ok_proxy", "Ben", "Timo", "father"));
        refuseForgeries(VerifiedRecord.of(pia).json());
    }

    private void gather() {
        family = Family.start().withHeirs("Anna", "Ben", "Rosa", "Timo").withAuditor("Otto");
        pia = family.withProxy("Rosa", "Pia", "carer");
        assertThat(family.naming("Ben", "Timo", "father").allJoined().members())
                .map(Member::name)
                .containsExactly("Mediator", "Pia", "Anna", "Ben", "Otto");
        ben = family.member("Ben");
        anna = family.withOrganiser("Anna", OrganiserFact.Task.CO_EXECUTOR);
        Member lou = family.withOrganiser("Lou", OrganiserFact.Task.LISTER);
        Stream.of("Piano", "Quilt", "Train set", "Clock", "Mower")
                .forEach(name -> lou.get("new-item")
                        .press("Save and see", Map.of("name", name, "appraisal", "100"))
                        .ok());
        assertThat(pia.get("rules").texts("#rules li"))
                .contains(
                        "Pia acts for Rosa (carer).",
                        Texts.get("rules_co_executor", "Anna"),
                        Texts.get("rules_lister", "Lou"));
        anna.get("open").press("Ask for the answers").ok();
    }

    private String answer() {
        String receipt = SmallFamily.receipt(pia.typing(family.mediator().formCode())
                .press(
                        "Save and check",
                        Map.of(
                                "box-1",
                                3,
                                "box-2",
                                5,
                                "box-5",
                                1,
                                "favourite-1",
                                2,
                                "favourite-2",
                                1,
                                "favourite-2-how",
                                4))
                .ok()
                .press("Hand in my answers"));
        assertThat(pia.get("receipts").follow("Print what was entered").text())
                .contains(
                        receipt,
                        "Handed in by Pia, for Rosa. The reason given: carer.",
                        "2. Quilt 1. Piano: A fifth as much");

        anna.seal(Map.of("Piano", 9, "Clock", 1));
        assertThat(ben.get("acting").text()).contains(Texts.get("proxy_seal_first"));
        ben.seal(Map.of("Clock", 9, "Piano", 1));
        ben.get("acting")
                .press("I will act for Timo")
                .ok()
                .press("Act for Timo")
                .ok();
        assertThat(ben.seal(Map.of("Train set", 5)).texts(".whose-turn strong"))
                .containsExactly("You are Ben, acting for Timo.");
        return receipt;
    }

    private void review() {
        anna.get("close").press("End the answering").ok();
        family.awaitDivision();
        anna.get("allocation").press("Show it").ok();
        Reply letter =
                pia.get("allocation").follow("Print the result as a letter").ok();
        assertThat(letter.texts("#own h3")).containsExactly("Quilt");
        assertThat(letter.texts("#favourites li")).hasSize(2);
        String slip = letter.texts("#slip p").get(0).replaceFirst(".* ", "");
        Reply refused = pia.get("allocation")
                .press("I accept", Map.of("slip", "ABC123"))
                .refused();
        assertThat(refused.texts(".errors li")).containsExactly(Texts.get("pen_slip_earlier"));
        refused.press("I accept", Map.of("slip", slip.toLowerCase(Locale.ROOT))).ok();
        Stream.of(ben, anna)
                .forEach(member -> member.get("allocation").press("I accept").ok());
        ben.get("switch")
                .press("Go on as Ben (heir)")
                .follow("Division")
                .press("I accept")
                .ok();
        anna.get("finalize").press("Make the division final").ok();
    }

    private void refuseForgeries(byte[] json) {
        Predicate<JsonNode> byPia = event -> event.at("/through/name").asText().equals("Pia");
        assertRefused(
                json,
                byPia,
                "verify_standing",
                event -> event.withObjectProperty("through")
                        .put("id", UUID.randomUUID().toString()));
        assertRefused(
                json,
                byPia,
                "verify_standing",
                event -> event.withObjectProperty("actor").put("id", ben.id()));
        assertRefused(
                json,
                byPia,
                "verify_standing",
                event -> event.withObjectProperty("through")
                        .put("id", family.mediator().id())
                        .put("role", "mediator"));
        assertRefused(
                json,
                is("proxy.named"),
                "verify_sequence",
                event -> event.withObjectProperty("data")
                        .put("heir", UUID.randomUUID().toString()));
        assertRefused(
                json,
                is("proxy.accepted"),
                "verify_standing",
                event -> event.withObjectProperty("actor").put("id", ben.id()).put("role", "heir"));
        assertRefused(
                json,
                is("item.added"),
                "verify_actor",
                event -> event.withObjectProperty("actor").put("id", ben.id()).put("role", "heir"));
        assertRefused(
                json,
                is("valuation.opened"),
                "verify_actor_role",
                event -> event.withObjectProperty("actor").put("id", ben.id()));
        assertRefused(
                json,
                is("valuation.sealed")
                        .and(event -> event.at("/through/name").asText().equals("Ben")),
                "verify_proxy_again",
                event -> event.putNull("through").withObjectProperty("actor").put("id", ben.id()));
    }

    private static Predicate<JsonNode> is(String kind) {
        return event -> event.path("kind").asText().equals(kind);
    }

    /** Changes the first such event, and makes the chain fit again. */
    private static void assertRefused(
            byte[] json, Predicate<JsonNode> which, String textKey, Consumer<ObjectNode> change) {
        Forgery forgery = new Forgery(json);
        ObjectNode event = (ObjectNode) forgery.file.findValues("event").stream()
                .filter(which)
                .findFirst()
                .orElseThrow();
        change.accept(event);
        assertThatThrownBy(() -> Verification.of(Canonical.bytes(forgery.rehashed().file), List.of()))
                .hasMessage(Texts.get(textKey, event.path("seq").asInt()));
    }
}
