package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class MendingTest {
    private static final byte[] PHOTO = Pictures.jpeg(40, 30, Color.ORANGE);

    @Test
    void aNameIsMendedAfterEveryoneHasSealedAndTheDivisionNeedsNoNewSeal() {
        Family family = SmallFamily.sealed(Family.testSite());
        Reply piano = family.mediator().get("items").follow("Piano");
        assertThat(piano.press("Save the correction", Map.of("name", "Watch"))
                        .refused()
                        .errorAt("name"))
                .contains("already on the list");
        piano.press("Save the correction", Map.of("name", "Grand piano", "room", "Parlour", "photos", PHOTO))
                .ok();

        assertThat(family.member("Ben").get("").texts("#mended small"))
                .containsExactly(
                        "It was called “Piano”.",
                        "It was listed under “No room given”, and is now under “Parlour”.",
                        "A photo was added.");
        assertThat(family.member("Ben").get("history").text()).contains("Name: was “Piano”, is now “Grand piano”");
        assertThat(family.divided()
                        .shared()
                        .member("Anna")
                        .get("allocation")
                        .texts(".bundle .card")
                        .get(0))
                .isEqualTo("Grand piano Earlier called “Piano”.");
        assertThat(Legible.text(
                        family.finalized().mediator().get("agreement.pdf").bytes()))
                .contains("Grand piano", "Earlier called “Piano”.");
        VerifiedRecord record = SmallFamily.audited(family);
        assertThat(record.proved()).isTrue();
        assertThat(record.data(Kind.VALUATION_SEALED)).hasSize(2);
        assertThat(piano.press("Save the correction", Map.of("name", "Organ"))
                        .refused()
                        .value("name"))
                .isEqualTo("Organ");
    }

    @Test
    void aNameThatWasMendedBeforeAnySealIsSimplyTheName() {
        Family family = SmallFamily.listing(Family.testSite()).opened();
        family.mediator()
                .get("items")
                .follow("Lamp")
                .press("Save the correction", Map.of("name", "Oil lamp"))
                .ok();
        family.member("Anna").seal(Map.of("Oil lamp", 1));

        assertThat(family.member("Anna").get("").texts("#mended")).isEmpty();
        assertThat(family.divided().mediator().get("allocation").text())
                .contains("Oil lamp")
                .doesNotContain("Earlier called");
    }

    @Test
    void inANewRoundWhatIsNewComesFirstAndSealingAgainTakesTwoTaps() {
        Family family = SmallFamily.sealed(Family.testSite());
        Member mediator = family.mediator();
        mediator.post("reopen", Map.of("reason", "The valuer came.")).ok();
        mediator.get("items")
                .follow("Lamp")
                .press("Save", Map.of("appraisal", 70, "condition", "Rewire it."))
                .ok();
        family.opened();

        Reply check = family.member("Anna").get("").follow("Continue");
        assertThat(check.texts("#news li"))
                .containsExactly("Lamp Its price was $0, and is now $70. Condition: Rewire it.");
        check.press("Hand in my answers").ok();

        mediator.post("reopen", Map.of("reason", "We found a ring.")).ok();
        family.withItems("Ring").opened();
        assertThat(family.member("Anna").get("").follow("Continue").texts("main h2, main h3"))
                .startsWith("New or changed", "Ring", "No room given");
        assertThat(family.member("Ben").get("valuation").texts("main h3")).startsWith("Lamp", "Ring");
        family.member("Ben").seal(SmallFamily.BENS);
        assertThat(Legible.text(family.divided()
                        .shared()
                        .finalized()
                        .mediator()
                        .get("agreement.pdf")
                        .bytes()))
                .contains("Condition: Rewire it.");
    }

    @Test
    void everyoneSeesAQuestionAndItsAnswerUntilFinal() {
        Family family = SmallFamily.sealed(Family.testSite());
        Reply piano =
                family.member("Anna").get("valuation").press("Ask about it").ok();
        assertThat(piano.text()).contains("asking shows that you are interested");
        piano.press("Ask the organiser", Map.of("question", "Is it in tune?")).ok();

        Reply asked = family.mediator().get("").follow("Continue");
        asked.press("Reply", Map.of("answer-" + asked.value("to"), "Nearly.")).ok();

        assertThat(family.member("Ben").get("valuation").texts(".asked"))
                .containsExactly("“Is it in tune?” The organiser: Nearly.");
        family.divided().shared().finalized();
        assertThat(piano.press("Ask the organiser", Map.of("question", "And the stool?"))
                        .refused()
                        .value("question"))
                .isEqualTo("And the stool?");
        assertThat(VerifiedRecord.of(family.mediator()).data(Kind.ITEM_ANSWERED))
                .hasSize(1);
    }

    @Test
    void aRefusedFormKeepsItsPhotos() {
        Reply refused = Family.start()
                .mediator()
                .get("new-item")
                .press("Save and see", Map.of("photos", List.of(PHOTO, "no photo".getBytes(UTF_8))))
                .refused()
                .press("Save and see", Map.of("photos", Pictures.jpeg(40, 30, Color.BLUE)))
                .refused();

        assertThat(refused.press("Save and see", Map.of("name", "Vase"))
                        .ok()
                        .page()
                        .select(".card img"))
                .hasSize(2);
    }
}
