package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.testing.CapturedLog;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Too much of anything gets a refusal in words. */
@QuarkusTest
class OverloadTest {
    @Test
    void anUploadPastTheLimitGetsAPage() {
        Reply answer = Family.start().mediator().post("import", Map.of("file", new byte[41 << 20]));
        assertThat(answer.expect(413).text()).contains("at most 40 MB");
        assertThat(answer.header("Content-Security-Policy")).isNotEmpty();
    }

    @Test
    void aFullDiskIsNamedOnThePageInTheLogAndToTheHealthCheck() throws SQLException {
        Member mediator = Family.start().mediator();
        mediator.browser().get("/q/health/ready").ok();
        CapturedLog log = new CapturedLog();
        Sql.ofTests().execute("""
                create function full_disk() returns trigger language plpgsql as 'begin raise disk_full; end';
                create trigger full_disk before insert on item execute function full_disk()
                """);
        try {
            assertThat(mediator.get("new-item")
                            .press("Save and see", Map.of("name", "Lamp"))
                            .expect(507)
                            .text())
                    .contains("Its disk is full");
            assertThat(log.text()).contains("The disk is full");
            mediator.browser().get("/q/health/ready").expect(503);
        } finally {
            log.close();
            Sql.ofTests().execute("drop function full_disk cascade");
        }
    }

    @Test
    @Tag("slow")
    void ticksCanBeTakenBackOnlySoOften() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(Family.numbered(130))
                .allJoined()
                .opened();
        Member anna = family.member("Anna");
        anna.get("valuation?show=all").press("Like it").ok();
        anna.get("valuation/check").press("Hand in my answers").ok();
        family.member("Ben").post("valuation/nothing", Map.of()).ok();
        family.divided().shared().finalized();
        List<String> boxes =
                anna.get("pick-up").page().select("[type=checkbox]").eachAttr("name");
        Map<String, String> tick = boxes.stream().collect(Collectors.toMap(box -> box, box -> "yes"));
        Map<String, String> untick =
                boxes.stream().collect(Collectors.toMap(box -> box.replace("handed-", "was-"), box -> "yes"));

        for (int round = 0; round < 3; round++) {
            anna.post("pick-up", tick).ok();
            anna.post("pick-up", untick).ok();
        }
        anna.post("pick-up", tick).ok();
        assertThat(anna.post("pick-up", untick).refused().text()).contains("at most 500 ticks");
        assertThat(anna.get("pick-up").page().select("[checked]")).hasSize(130);
    }

    @Test
    void questionsSealsAndOffersEndAtTheirLimitsForThatPersonAlone() {
        Family family = SmallFamily.sealed(Family.testSite());
        Member anna = family.member("Anna");
        Reply piano = anna.get("items").follow("Piano");
        piano.press(Texts.get("question_button"), Map.of("question", "First?")).ok();
        useUp(family, "QUESTIONS", 299);
        piano.press(Texts.get("question_button"), Map.of("question", "Last?")).ok();
        assertThat(piano.press(Texts.get("question_button"), Map.of("question", "More?"))
                        .refused()
                        .text())
                .contains("at most 300 questions");
        family.member("Ben")
                .get("items")
                .follow("Piano")
                .press(Texts.get("question_button"), Map.of("question", "Mine?"))
                .ok();

        useUp(family, "SEALS", 200);
        assertThat(anna.value(Map.of("Piano", 71))
                        .press("Hand in my answers")
                        .refused()
                        .text())
                .contains("at most 200 times");
        family.mediator().post("reopen", Map.of("reason", "Once more.")).ok();
        SmallFamily.sealed(family).divided().shared();

        anna.giving("Piano", "Ben")
                .press("Send my offer")
                .press("I have changed my mind")
                .ok();
        useUp(family, "OFFERS", 300);
        assertThat(anna.giving("Piano", "Ben").press("Send my offer").refused().text())
                .contains("at most 300 changes");
    }

    /** Stands in for doing it so often. */
    private static void useUp(Family family, String act, int times) {
        assertThat(EstateRows.query(
                        "update allowance set used = ? where estate_id = ? and act = ? returning act",
                        times,
                        family.estateId(),
                        act))
                .isNotEmpty();
    }
}
