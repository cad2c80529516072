package org.evenhand.web.everyone;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SharedWorkTest {
    private final Family family =
            Family.start().withHeirs("Anna", "Ben").withItems("Piano").allJoined();
    private final Member mediator = family.mediator();
    private final Member anna = family.member("Anna");

    @Test
    void aListerAppraisesButNeverSaysWhoGetsAThing() {
        Member lou = family.withOrganiser("Lou", OrganiserFact.Task.LISTER);
        family.withItem(Map.of("name", "Ring", "destiny", anna.id(), "reason", "The will"));
        lou.get("items")
                .follow("Ring")
                .press("Save", Map.of("appraisal", "300"))
                .ok();
        assertThat(anna.get("items").follow("Ring").text()).contains("$300", "The will");
        assertThat(lou.get("items")
                        .follow("Ring")
                        .press("Yes, remove")
                        .refused()
                        .text())
                .contains(Texts.get("lister_no_destiny"));
        lou.post("new-item", Map.of("name", "Watch", "destiny", anna.id(), "reason", "I say so"))
                .refused();

        Reply leftOpen = lou.get("new-item");
        mediator.get("organisers").press("Remove Lou").ok();
        assertThat(Stream.of(
                        leftOpen.press("Save and see", Map.of("name", "Vase")).expect(403),
                        lou.browser().get(lou.personalLink()).expect(404)))
                .allSatisfy(
                        reply -> assertThat(reply.texts("h1")).containsExactly(Texts.get("error_part_ended_title")));
        VerifiedRecord.of(anna);
    }

    @Test
    void aListerGetsThePagesForPhotosNamesAndManyThingsAtOnce() {
        Member lou = family.withOrganiser("Lou", OrganiserFact.Task.LISTER);
        lou.get("camera")
                .press("Add these photos", Map.of("photos", Pictures.jpeg(30, 20, Color.BLUE)))
                .ok();
        assertThat(lou.get("naming").ok().page().select("input[name^=name-]")).hasSize(1);
        assertThat(lou.get("change-items").ok().address().getPath()).endsWith("/change-items");
    }

    @Test
    void heirsAddThingsOnlyWhileTheyAreLet() {
        anna.post("add-thing", Map.of("name", "Letters")).refused();
        mediator.get("organisers").press("Let heirs add").ok();
        anna.get("items")
                .follow("Add a thing")
                .press("Add it to the list", Map.of("name", "Letters"))
                .ok();
        Reply piano = anna.get("items")
                .follow("Piano")
                .follow("Add photos")
                .press("Add photos", Map.of("photos", Pictures.jpeg(20, 20, Color.RED)))
                .ok();
        assertThat(piano.page().select(".large-photos img")).hasSize(1);
        assertThat(mediator.get("history").texts(".sentence")).contains("Anna listed “Letters”.");

        Reply leftOpen = anna.get("add-thing");
        mediator.get("organisers").press("Stop heirs").ok();
        assertThat(leftOpen.press("Add it to the list", Map.of("name", "Vase"))
                        .refused()
                        .value("name"))
                .isEqualTo("Vase");
        VerifiedRecord.of(anna);
    }

    @Test
    void aCoExecutorStaysInTheAccountAndGoesOnToAFurtherDivision() {
        Member cora = family.withOrganiser("Cora", OrganiserFact.Task.CO_EXECUTOR);
        family.withOrganiser("Anna", OrganiserFact.Task.CO_EXECUTOR);
        family.withOrganiser("Ben", OrganiserFact.Task.LISTER);
        family.opened().member("Ben").seal(Map.of("Piano", 1));
        family.divided().shared().finalized();
        byte[] signed = anna.get("agreement.pdf").bytes();
        cora.post("money/cost", Map.of("words", "A van", "amount", "80", "party", cora.id()))
                .ok();

        Reply further = cora.get("further").press("Start").ok();
        VerifiedRecord.of(Member.welcomed("Cora", cora.browser(), further));
        assertThat(further.follow("Go to the estate").follow("People").texts("#people small"))
                .anyMatch(role -> role.startsWith("co-organiser and heir"))
                .anyMatch(role -> role.startsWith("heir, helps with the list"));

        anna.get("organisers").press("Remove Cora").ok();
        anna.get("organisers").press("Remove Anna").ok();
        anna.get("organisers").expect(403);
        assertThat(anna.get("money").ok().text()).contains("Cora");
        assertThat(Legible.text(anna.get("agreement.pdf").bytes()))
                .isEqualTo(Legible.text(signed))
                .contains("Co-organiser: Cora");
        VerifiedRecord.of(anna);
    }
}
