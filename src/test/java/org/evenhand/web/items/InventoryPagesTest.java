package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InventoryPagesTest {
    private Member mediator;

    @BeforeEach
    void createEstate() {
        mediator = Family.start().mediator();
    }

    @Test
    void aFileAsPeopleSaveIt() {
        preview("Our house;;\n\nItem;Room;Price\n Étagère ;Hall;1.299,50 $\nLamp;Hall;\nTotal;;1.299,50 $\n"
                        .getBytes(UTF_16))
                .press("Add these things")
                .ok();
        assertThat(mediator.get("items").texts(".card")).containsExactly("Étagère Price: $1,299.50", "Lamp");
    }

    @Test
    void whatIsAmbiguousIsShownWithItsRowAndStopsTheWholeFile() {
        Reply preview =
                preview("Item,Value\nMixer,$150-300\nLamp,20\nRadio,about 5\nlamp,30\nLAMP,40\n".getBytes(UTF_8));
        assertThat(preview.texts("#row-2 .hint").get(0)).contains("Row 2", "$150-300");
        Reply back = preview.press("Add these things").refused();
        assertThat(back.errorAt("appraisal-2")).contains("$150-300");

        Reply stillRepeated = back.press("Add these things", Map.of("unvalued", "yes", "appraisal-4", "5"))
                .refused();
        assertThat(stillRepeated.errorAt("name-5")).contains("already on the list");
        assertThat(mediator.get("items").texts(".card")).isEmpty();

        assertThat(stillRepeated
                        .press("Add these things", Map.of("name-5", "Desk lamp", "skip-6", "yes"))
                        .ok()
                        .texts(".card"))
                .containsExactly(
                        "Mixer Price as written: $150-300",
                        "Lamp Price: $20",
                        "Radio Price: $5",
                        "Desk lamp Price: $30");
    }

    @Test
    void theMediatorsChoiceOfColumnsCounts() {
        Reply guessed = preview("Item,Maker,Price,Insured\nSofa,Acme,100,250\n".getBytes(UTF_8));
        guessed.press(
                        "Update the preview",
                        Map.of(
                                "value",
                                guessed.option("value", "Insured"),
                                "description",
                                guessed.option("description", "Maker")))
                .ok()
                .press("Add these things")
                .ok();
        assertThat(mediator.get("items").texts(".card")).containsExactly("Sofa Acme Price: $250");
    }

    @Test
    void whatCannotBeReadGetsAdvice() {
        assertThat(mediator.get("import")
                        .press("Preview this file", Map.of("file", "%PDF-1.7".getBytes(UTF_8)))
                        .refused()
                        .errorAt("file"))
                .contains("PDF");
        assertThat(mediator.get("import")
                        .press("Preview this file", Map.of("file", new byte[0]))
                        .refused()
                        .errorAt("file"))
                .contains("Choose a file");
        assertThat(mediator.get("import").press("Preview this list").refused().errorAt("lines"))
                .isNotEmpty();

        Reply back = mediator.get("new-item")
                .press("Save and add", Map.of("name", "Vase", "photos", "no picture".getBytes(UTF_8)))
                .refused();
        assertThat(back.errorAt("photos")).contains("JPEG");
        assertThat(back.value("name")).isEqualTo("Vase");
        assertThat(mediator.get("items").texts(".card")).isEmpty();
    }

    @Test
    void aPhotoIsScaledDownShownToParticipantsAloneAndCanBeRemoved() throws IOException {
        Reply list = mediator.get("new-item")
                .press("Save and see", Map.of("name", "Vase", "photos", Pictures.jpeg(3200, 2400, Color.RED)))
                .ok();
        String address = list.page().expectFirst(".photos a").attr("href");
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                mediator.browser().get(address).ok().bytes()))
                        .getWidth())
                .isEqualTo(1600);
        new Visitor(Family.testSite()).get(address).expect(403);

        Reply form = list.follow("Vase");
        form.press("Save", Map.of(form.page().expectFirst("[type=checkbox]").attr("name"), "yes"))
                .ok();
        mediator.browser().get(address).expect(404);
        assertThat(mediator.get("history?topic=item").texts(".sentence"))
                .containsExactly(
                        "Mediator removed a photo of “Vase”.",
                        "Mediator added a photo of “Vase”.",
                        "Mediator listed “Vase”.");
    }

    @Test
    void aChangeIsLoggedWithBeforeAndAfter() {
        mediator.get("new-item")
                .press("Save and see", Map.of("name", "Vase", "appraisal", "10"))
                .follow("Vase")
                .press("Save", Map.of("appraisal", "12.50"))
                .ok();
        assertThat(mediator.get("history").texts(".timeline details li").get(0))
                .isEqualTo("Price: was $10, is now $12.50");
    }

    private Reply preview(byte[] file) {
        return mediator.get("import")
                .press("Preview this file", Map.of("file", file))
                .ok();
    }
}
