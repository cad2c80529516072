package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A recipient's link shows the leftovers and their own things, and nothing else of the estate. */
@QuarkusTest
@Tag("slow")
class LeftoverLinkTest {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withItem(Map.of("name", "Piano", "appraisal", "7319", "photos", Pictures.jpeg(20, 20, Color.RED)))
            .withItem(Map.of("name", "Train", "appraisal", "4271", "photos", Pictures.jpeg(20, 20, Color.BLUE)))
            .withItem(Map.of("name", "Pistol", "destiny", "held-back", "reason", "For the police"))
            .withItems("Watch", "Kite")
            .allJoined()
            .opened();
    private final String link = family.leftoverLink("Tom");
    private final Visitor tom = new Visitor(link);

    @Test
    void itShowsOnlyTheLeftoversAtEveryStage() {
        Member anna = family.member("Anna");
        anna.get("items")
                .follow("Train")
                .press("Tell the family", Map.of("story", "A private memory"))
                .ok();
        anna.seal(Map.of("Piano", 1));
        family.member("Ben").seal(Map.of("Watch", 1));
        family.divided();
        assertThat(requireDiscreet().text()).doesNotContain("Train", "Kite");
        photo("Train").expect(404);

        family.shared();
        anna.askFor("Train");
        Reply page = requireDiscreet();
        assertThat(page.texts(".pick")).containsExactly("Train", "Kite");
        photo("Train").ok();
        page.press("Ask for these", Map.of("thing", page.boxes("thing", "Train")))
                .ok();
        anna.get("leftovers")
                .press("I no longer want", Map.of("mine", page.boxes("thing", "Train")))
                .ok();
        family.members().stream()
                .skip(1)
                .forEach(heir ->
                        heir.get("leftovers").press("I have no objection").ok());
        family.mediator().get("leftovers").press("Give them out now").ok();
        tom.get(link + "/pick-up.pdf").expect(404);

        family.finalized();
        page = requireDiscreet();
        page.press("Ask for these", Map.of("thing", page.boxes("thing", "Kite")))
                .ok();
        family.mediator()
                .get("")
                .follow("Sell, give away")
                .press("Give these to Tom")
                .ok();
        assertThat(requireDiscreet().texts("#own h3")).containsExactly("Train", "Kite");
        assertThat(Legible.text(tom.get(link + "/pick-up.pdf").ok().bytes()))
                .contains("Train", "Kite")
                .doesNotContain("Anna", "4,271");
        assertThat(VerifiedRecord.of(anna).checked()).contains(Texts.get("verify_ok_requests", 1));
        assertThat(new EstateRows(family.estateId()).copy() + EstateRows.query("select location from sent_form"))
                .doesNotContain(link.substring(link.lastIndexOf('/') + 1));
    }

    @Test
    void aNewLinkEndsTheOldOneAndTheMediatorCanEndThatToo() {
        String newer = family.leftoverLink("Tom");
        tom.get(link).expect(404);
        tom.get(newer).ok();

        family.mediator()
                .get("recipients")
                .follow("Tom")
                .press("End their link")
                .ok();
        tom.get(newer).expect(404);
        tom.post(newer, Map.of()).expect(404);
    }

    private Reply requireDiscreet() {
        Reply page = tom.get(link).ok();
        assertThat(page.body())
                .doesNotContain(
                        "Anna",
                        "Ben",
                        "Piano",
                        "Watch",
                        "Pistol",
                        "7,319",
                        "4,271",
                        "private memory",
                        family.estateId().toString());
        photo("Piano").expect(404);
        tom.get(family.mediator().base() + "/items").expect(403);
        return page;
    }

    private Reply photo(String item) {
        return tom.get(link + "/photos/"
                + EstateRows.query(
                                "select photo.id from photo join item on item.id = item_id where item.estate_id = ? and name = ?",
                                family.estateId(),
                                item)
                        .get(0));
    }

    @Test
    void someoneWhoAskedInVainIsToldAndTheObjectionIsNotPassedOverInSilence() {
        Member ben = family.member("Ben");
        family.member("Anna").seal(Map.of("Piano", 1));
        ben.seal(Map.of("Watch", 1));
        family.divided().shared();
        Reply page = tom.get(link);
        page.press("Ask for these", Map.of("thing", page.boxes("thing", "Train", "Kite")))
                .ok();
        ben.get("leftovers")
                .press("Object to these", Map.of("theirs", page.boxes("thing", "Train"), "reason", "Sell it."))
                .ok();
        List.of(family.member("Anna"), ben)
                .forEach(heir ->
                        heir.get("leftovers").press("I have no objection").ok());
        family.mediator().get("leftovers").press("Give them out now").ok();
        assertThat(requireDiscreet().texts("#refused li")).containsExactly("Train");

        Member mediator = family.finalized().mediator();
        assertThat(Legible.text(ben.get("agreement.pdf").bytes()).replaceAll("\\s+", " "))
                .contains("Ben does not want “Train” given away.");
        Reply clearing = mediator.get("clearing");
        Reply warned = clearing.press(
                        "Save",
                        Map.of(
                                "thing",
                                clearing.boxes("thing", "Train"),
                                "fate",
                                clearing.option("fate", "Give to Tom")))
                .refused();
        assertThat(warned.errorAt("despite")).contains("Ben", "Train");
        warned.press("Save", Map.of("despite", "yes")).ok();
        assertThat(ben.get("money").text()).contains("“Train”, although Ben objected");
        assertThat(Letters.to(family.email("Ben")))
                .anyMatch(mail -> mail.subject().contains("despite your objection"));
        assertThat(requireDiscreet().texts("#refused li")).isEmpty();
    }
}
