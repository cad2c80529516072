package org.evenhand.web.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.cli.Forgery;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An estate that named no auditor can still have its proof checked, if every heir who sealed agrees. */
@QuarkusTest
@Tag("slow")
class LaterOpeningTest {
    private final Family family =
            Family.start().withHeirs("Anna", "Ben", "Silent").withItems("Piano", "Watch", "Lamp");

    @ParameterizedTest
    @ValueSource(strings = {"AUDITOR", "NOBODY"})
    void theValuesOpenToThatPersonOnlyWhileEveryoneAgrees(String rule) {
        SmallFamily.sealed(family.withRules(Map.of("disclosure", rule)).allJoined())
                .divided()
                .shared();
        Member anna = family.member("Anna");
        Member ben = family.member("Ben");
        assertThat(String.join(" ", ben.get("history").texts("#draw, #record, .sentence")))
                .contains("draw")
                .doesNotContainIgnoringCase("auditor");
        Member nora = inviteNora(ben);
        anna.get("").follow("You are asked whether Nora").press("Let Nora").ok();
        Reply bensQuestion = ben.get("opening");
        family.member("Silent")
                .post(routeOf(bensQuestion), Map.of("agrees", true, "seen", bensQuestion.value("seen")))
                .refused();
        family.finalized();
        requireShut(nora);

        bensQuestion.press("Let Nora").ok();
        VerifiedRecord record = VerifiedRecord.withValues(nora);
        assertThat(record.proved()).isTrue();
        Stream.of(family.mediator(), anna, ben).forEach(LaterOpeningTest::requireShut);
        Forgery unagreed = new Forgery(record.json());
        unagreed.event(unagreed.links().size() - 1).withObjectProperty("data").put("agrees", false);
        assertThat(unagreed.rehashed().verify().exitCode()).isEqualTo(1);

        anna.get("opening").press("Take my agreement back").ok();
        requireShut(nora);
        assertThat(VerifiedRecord.of(anna).checked()).isNotEmpty();
    }

    @Test
    void aNewHolderOfEitherLinkHasNoSayAndSeesNothing() {
        SmallFamily.sealed(family.allJoined()).divided().shared().finalized();
        Member anna = family.member("Anna");
        inviteNora(anna);
        anna.get("opening").press("Let Nora").ok();
        Reply aboutTheFirstNora = family.member("Ben").get("opening");
        Member impostor = family.join("Nora", family.reinvite("Nora"));
        aboutTheFirstNora.press("Let Nora").refused();
        family.member("Ben").get("opening").press("Let Nora").ok();
        requireShut(impostor);

        Reply annasQuestion = anna.get("opening");
        Member falseAnna = family.join("Anna", family.reinvite("Anna"));
        assertThat(falseAnna.get("opening").text()).contains("nobody can agree for Anna");
        falseAnna
                .post(routeOf(annasQuestion), Map.of("agrees", true, "seen", annasQuestion.value("seen")))
                .refused();
        requireShut(impostor);

        Forgery forAnna = new Forgery(VerifiedRecord.of(impostor).json());
        forAnna.links()
                .add(forAnna.links()
                        .get(forAnna.links().findValuesAsText("kind").indexOf("values.answered"))
                        .<ObjectNode>deepCopy());
        assertThat(forAnna.rehashed().verify().exitCode()).isEqualTo(1);
    }

    @Test
    void finalRemovesDraftsAndSupersededSealsAndKeepsEachHeirsFavourites() {
        SmallFamily.sealed(family.allJoined());
        family.mediator()
                .get("reopen")
                .press("Reopen the list", Map.of("reason", "Once more."))
                .ok();
        Member anna = family.opened().member("Anna");
        Reply openTab = anna.withRoomForOnly(1, "Lamp", "Piano").ok().follow(Texts.get("tab_valuation"));
        anna.pick("Watch");
        anna.get("valuation/check").press("Hand in my answers").ok();
        family.member("Ben").seal(SmallFamily.BENS);
        List<String> before =
                family.divided().shared().member("Anna").get("allocation").texts("#favourites li");
        assertThat(before).isNotEmpty();
        assertThat(count("seal")).isEqualTo(4);

        family.finalized();
        assertThat(openTab.press("Check and hand in", Member.valueFields(openTab, Map.of("Lamp", 99)))
                        .text())
                .contains(Texts.get("caution_too_late"));
        anna.post("valuation/autosave", Member.valueFields(openTab, Map.of("Lamp", 99)))
                .ok();
        assertThat(List.of(count("draft_entry"), count("draft_limits"), count("seal")))
                .containsExactly(0, 0, 2);
        assertThat(anna.get("allocation").texts("#favourites li")).isEqualTo(before);
        assertThat(anna.get("valuation").text()).contains("Watch").doesNotContain(Texts.get("check_not_resealed"));
    }

    private Member inviteNora(Member asker) {
        return family.join(
                "Nora",
                asker.get("history")
                        .follow("Have the proof checked")
                        .press("Ask the heirs", Map.of("name", "Nora"))
                        .ok()
                        .texts("[data-link]")
                        .get(0));
    }

    private static String routeOf(Reply question) {
        return question.actionOf("Let ").getPath().replaceFirst(".*/(?=opening/)", "");
    }

    private static void requireShut(Member reader) {
        reader.post("values", Map.of()).expect(403);
        reader.post("values/record.json", Map.of()).expect(403);
    }

    private int count(String table) {
        return EstateRows.query(
                        "select 1 from " + table + " join person on person.id = heir_id where person.estate_id = ?",
                        family.estateId())
                .size();
    }
}
