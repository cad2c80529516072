package org.evenhand.web.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class PreviewTest {
    private static final String ADD = "Add these things";
    private static final String UPDATE = "Update the preview";

    private final Member mediator = Family.start().mediator();

    private Reply uploaded(String file) {
        return mediator.get("import")
                .press("Preview this file", Map.of("file", file.getBytes(UTF_8)))
                .ok();
    }

    private Reply typed(String lines) {
        return mediator.get("import")
                .press("Preview this list", Map.of("lines", lines))
                .ok();
    }

    private List<String> listed() {
        return mediator.get("items").texts(".card");
    }

    @Test
    void anUpdatedSheetAddsWhatIsNewAndTakesOverFiguresOnlyIfAsked() {
        uploaded("Item,Room,Qty,Value\nLamp,Hall,1,20\nChair,Hall,4,100\nRug,Hall,1,50\nVase,Hall,1,9")
                .press(ADD)
                .ok();
        String updated =
                "Item,Room,Qty,Value\nLamp,Hall,1,20\nChair,Hall,6,150\nRug,Hall,1,70\nVase,Hall,1,\nLamp,Study,1,30";

        Reply preview = uploaded(updated);
        assertThat(preview.texts("#summary").get(0))
                .startsWith("One thing is new. 4 are on the list already")
                .contains("$30");
        assertThat(preview.texts(".change strong"))
                .containsExactly("Chair: from 4 pieces for $100 to 6 pieces for $150", "Rug: from $50 to $70");
        preview.press("Add these things, and keep").ok();
        assertThat(listed())
                .hasSize(5)
                .anyMatch(card -> card.matches("Rug.*\\$50"))
                .anyMatch(card -> card.startsWith("Lamp (Study)"));

        uploaded(updated)
                .press("Take over the new figures", Map.of("keep-4", "yes"))
                .ok();
        assertThat(listed())
                .hasSize(5)
                .anyMatch(card -> card.matches("6 × Chair.*\\$150.*"))
                .anyMatch(card -> card.matches("Rug.*\\$50"))
                .anyMatch(card -> card.matches("Vase.*\\$9"));
        VerifiedRecord.of(mediator);
    }

    @Test
    void aThingThatMayOnlyHaveChangedRoomsIsPointedOut() {
        uploaded("Item,Room,Value\nLamp,Hall,20\nLamp,Study,30\nRug,Hall,50")
                .press(ADD)
                .ok();

        assertThat(uploaded("Item,Room,Value\nLamp,Hall,20\nLamp,Attic,30\nRug,Hall,50")
                        .texts("#row-3 .warning"))
                .singleElement()
                .asString()
                .startsWith("“Lamp (Study)” is on the list under “Study”");
    }

    @Test
    void aFigureThatWasChangedSinceThePreviewIsNotOverwritten() {
        typed("Rug $50").press(ADD).ok();
        Reply leftOpen = typed("Rug $70");
        mediator.get("items")
                .follow("Rug")
                .press("Save", Map.of("appraisal", "90"))
                .ok();

        Reply again = leftOpen.press("Take over the new figures").refused();
        assertThat(again.texts(".change strong")).containsExactly("Rug: from $90 to $70");
        assertThat(listed()).containsExactly("Rug Price: $90");
    }

    @Test
    void aRowWithAListedNameCanBeAnotherThing() {
        typed("Lamp").press(ADD).ok();
        Reply another = typed("Lamp").press(UPDATE, Map.of("another", "1")).ok();
        another.press(ADD, Map.of("name-1", "Desk lamp")).ok();
        assertThat(listed()).containsExactly("Lamp", "Desk lamp");
    }

    @Test
    void theSumIsShownAndAFigureFarOutOfLineCanBeCorrectedThere() {
        Reply preview = uploaded("Item,Value\nChest,500 350\nClock,75\nMirror,60\nKey,");
        assertThat(preview.texts("#summary"))
                .containsExactly(
                        "4 things were found. The prices add up to $500,485. One thing has none. Nothing has been added yet.");
        assertThat(preview.texts("#row-2 .note"))
                .anyMatch(doubt -> doubt.startsWith("$500,350 is far more"))
                .anyMatch(doubt -> doubt.contains("may be two"));
        preview.press(ADD, Map.of("appraisal-2", "350")).ok();
        assertThat(listed()).startsWith("Chest Price: $350");
    }

    @Test
    void oneAnswerSettlesEveryValueThatCanBeReadInTwoWays() {
        Reply preview = uploaded("Item,Low,High\nPiano,1.500,2.500\nDesk,1.200,1.400");
        assertThat(preview.press(ADD).refused().errorAt("appraisal-2")).contains("two ways");
        preview.press(UPDATE, Map.of("mark", "THOUSANDS", "estimate", "HIGH"))
                .ok()
                .press(ADD)
                .ok();
        assertThat(listed()).containsExactly("Piano Price: $2,500", "Desk Price: $1,400");
    }

    @Test
    void soDoesOneForRangesWithinACell() {
        Reply preview = uploaded("Item,Value\nMixer,$150-300\nRug,20 to 40");
        assertThat(preview.press(ADD).refused().errorAt("appraisal-2")).contains("range");
        preview.press(UPDATE, Map.of("estimate", "MIDDLE")).ok().press(ADD).ok();
        assertThat(listed()).containsExactly("Mixer Price: $225", "Rug Price: $30");
    }

    @Test
    void aRowThatWasLeftOutCanBeTurnedBackIntoAThing() {
        Reply preview = typed("Garage\nRake $2\n\nShed\n~~Mower $90~~\nBike $40");
        assertThat(preview.texts("#asides label"))
                .containsExactly(
                        "Row 1: “Garage”, taken for a room",
                        "Row 4: “Shed”, taken for a room",
                        "Row 5: “Mower”, which is struck out");
        Reply restored =
                preview.press(UPDATE, Map.of("thing", List.of("4", "5"))).ok();
        assertThat(restored.texts("#preview tbody tr"))
                .containsExactly("2 Rake $2 Garage", "4 Shed Garage", "5 Mower $90 Garage", "6 Bike $40 Garage");
        assertThat(restored.press(ADD).ok().texts(".card")).hasSize(4);
    }

    @Test
    void aRowOfTooManyPiecesIsNamedAndGroupedThere() {
        Reply refused = typed("Rug\n3000 stamps $90").press(ADD).refused();
        assertThat(refused.errorAt("group-2")).contains("Row 2 is 3,000 × stamps");
        Reply stamps = refused.press(ADD, Map.of("group-2", "500")).ok().follow("3,000 × stamps");
        assertThat(Stream.of("group", "appraisal").map(stamps::value)).containsExactly("500", "90");
    }

    @Test
    void aNumberCanBePartOfTheNameAndStartingAgainKeepsTheText() {
        Reply preview = typed("101 Dalmatians $5");
        assertThat(preview.follow("Start again").value("lines").strip()).isEqualTo("101 Dalmatians $5");
        preview.press(UPDATE, Map.of("quantity", "-1")).ok().press(ADD).ok();
        assertThat(listed()).containsExactly("101 Dalmatians Price: $5");
    }

    @Test
    void sayingAfterwardsThatThereAreSeveralLeavesTheAppraisalAlone() {
        Reply glasses = typed("Glasses $30")
                .press(ADD)
                .ok()
                .follow("Glasses")
                .press("Save", Map.of("quantity", "6"))
                .ok()
                .follow("6 × Glasses");
        assertThat(glasses.page().expectFirst("[name=each][checked]").val()).isEqualTo("false");
        assertThat(listed().get(0)).contains("$30").doesNotContain("$180");
    }
}
