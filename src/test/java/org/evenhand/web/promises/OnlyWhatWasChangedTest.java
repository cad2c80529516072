package org.evenhand.web.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A form changes only what the person changed, and what they typed is saved whichever button they leave by. */
@QuarkusTest
@Tag("slow")
class OnlyWhatWasChangedTest {
    private Family family;
    private Member anna;

    @Test
    void aDoubleTapOnNextOrSaveKeepsEveryRating() {
        openHouse();
        for (String room : List.of("Garge", "Parlour")) {
            Reply page = anna.get("valuation?room=" + room);
            Map<String, Object> taps = Member.taps(page, rating(page.texts("h3"), "Like it"));
            String button = room.equals("Garge") ? "Next: Parlour" : "Save";
            page.press(button, taps).ok();
            page.press(button, taps).ok();
        }
        assertThat(anna.ratings()).hasSize(22);
    }

    @Test
    void aPageLeftOpenNeitherErasesNorQuestionsWhatItDidNotTouch() {
        openHouse();
        Reply phone = anna.get("valuation");
        Reply laptop = anna.get("valuation");
        laptop.press("Save", Member.taps(laptop, rating(laptop.texts("h3").subList(0, 10), "Love it")))
                .ok();

        assertThat(phone.press("Next: Parlour", Member.taps(phone, Map.of("Tool 20", "Like it")))
                        .ok()
                        .texts("h1"))
                .containsExactly("Parlour");
        assertThat(anna.ratings())
                .hasSize(11)
                .containsEntry("Tool 1", "Love it")
                .containsEntry("Tool 20", "Like it");
    }

    @Test
    void aDoubleTapOnEverythingElseCanStillBeUndone() {
        openHouse();
        Reply room = anna.get("valuation");
        Map<String, Object> one = Member.taps(room, Map.of("Tool 1", "Treasured"));
        room.press("Not for me", one).ok();
        Reply second = room.press("Not for me", one).ok();
        assertThat(anna.ratings()).hasSize(20);
        second.press("Undo").ok();
        assertThat(anna.ratings()).isEqualTo(Map.of("Tool 1", "Treasured"));
    }

    @Test
    void aTrueConflictShowsBothRatingsByNameAndHoldsUpTheSeal() {
        openHouse();
        Reply phone = anna.get("valuation");
        Reply laptop = anna.get("valuation");
        Reply checked = laptop.press("Check and hand in", Member.taps(laptop, Map.of("Tool 1", "Treasured")))
                .ok();

        Reply question = phone.press("Next: Parlour", Member.taps(phone, Map.of("Tool 1", "If nobody else wants it")))
                .ok();
        assertThat(question.texts(".conflicts .option"))
                .map(option -> option.split("This")[0])
                .containsExactly("Treasured", "If nobody else wants it");
        assertThat(question.press("Keep what I chose").ok().text()).contains("still need your choice");
        assertThat(anna.ratings()).containsEntry("Tool 1", "Treasured");
        assertThat(anna.get("items").texts(".stage").get(0)).contains("two answers");
        checked.press("Hand in my answers").refused();

        Element kept = question.field("Treasured");
        assertThat(question.press("Keep what I chose", Map.of(kept.attr("name"), kept.val()))
                        .texts("h1"))
                .containsExactly("Parlour");
        checked.press("Hand in my answers").ok();
    }

    @Test
    void twoTabsChangeDifferentFieldsOfOneThing() {
        Member mediator =
                Family.start().withHeirs("Anna", "Ben").withItems("Clock").mediator();
        Reply item = mediator.get("items").follow("Clock");
        Reply rules = mediator.get("rules");
        mediator.get("items")
                .follow("Clock")
                .press("Save", Map.of("room", "Hall"))
                .ok();
        mediator.get("rules").press("Save the rules", Map.of("money", 100)).ok();

        assertThat(item.press("Save", Map.of("description", "Brass")).ok().text())
                .contains("Hall", "Brass");
        assertThat(rules.press("Save the rules", Map.of("settlement", "true"))
                        .ok()
                        .text())
                .contains("first from the $100");
    }

    @Test
    void aCheckPageLeftOpenDoesNotPutBackAnEarlierLimitOnPaying() {
        openHouse();
        Reply phone = anna.payingAtMost(100).value(Map.of("Piano", 1));
        anna.payingAtMost(250);
        assertThat(phone.press("Hand in my answers").refused().value("pay")).isEqualTo("250");
    }

    @Test
    void aLimitKeepsItsThingsWhenRoomsAreMended() {
        openHouse();
        anna.withRoomFor(1, "Parlur").seal(Map.of("Sofa", 1));
        mend("Sofa", "room", "Lounge");
        assertThat(anna.get("").texts(".next .lead").get(0)).startsWith("Your answers are handed in");
        assertThat(anna.get("valuation/check").texts("#limits li")).containsExactly("At most 1 of these: Sofa; Desk");

        mend("Desk", "room", "Lounge");
        assertThat(anna.get("").texts(".next .lead").get(0)).startsWith("Your answers are handed in");
        assertThat(anna.get("valuation?room=Parlur").texts("h3"))
                .as("a room that is gone")
                .isNotEmpty();
        family.mediator().post("reopen", Map.of("reason", "A lamp was found.")).ok();
        family.withItem(Map.of("name", "Lamp", "room", "Lounge")).opened();
        assertThat(anna.get("valuation/check").texts("#limits li")).containsExactly("At most one thing from “Lounge”");
    }

    @Test
    void aSheetFromBeforeANameWasMendedIsRead() {
        openHouse();
        mend("Piano", "name", "Upright piano");
        mend("Upright piano", "name", "Walnut piano");
        assertThat(anna.get("valuation/sheet")
                        .press(
                                "Upload my answers",
                                Map.of("file", "Item,Your value\nPiano,3\nSofa,1\n".getBytes(UTF_8)))
                        .ok()
                        .texts("#wishes tbody tr"))
                .containsExactly("1. Walnut piano 75%", "2. Sofa 25%");
    }

    @Test
    void everyButtonOfTheLimitsPageSavesAllThatWasTyped() {
        openHouse();
        assertThat(anna.get("valuation/limits")
                        .press("Limit this room", Map.of("room", "Garge", "room-most", 2, "pay", 50))
                        .ok()
                        .value("pay"))
                .isEqualTo("50");

        Reply check = anna.get("valuation/limits")
                .press("Check and hand in", Map.of("room", "Parlour", "room-most", 1, "pay", 70))
                .ok();
        assertThat(String.join(" ", check.texts("#limits li")))
                .contains("2 things from “Garge”", "one thing from “Parlour”", "at most $70");

        Reply back = anna.get("valuation/limits")
                .press("Change my answers", Map.of("picked-most", 1, "pay", 90))
                .refused();
        assertThat(back.value("pay")).isEqualTo("90");
    }

    @Test
    void goingToTheDeadlineSavesTheOtherRules() {
        Member mediator = Family.start().mediator();
        assertThat(mediator.get("rules")
                        .press("Set or extend the deadline", Map.of("settlement", "true"))
                        .press(
                                "Save the deadline",
                                Map.of("deadline", LocalDate.now().plusDays(9)))
                        .ok()
                        .text())
                .contains("pay the difference to the others");
    }

    @Test
    void twoPreviewsCanBothBeAddedAndOneThatIsGoneSaysSo() {
        Member mediator = Family.start().mediator();
        Reply first = mediator.get("import").press("Preview this list", Map.of("lines", "Lamp"));
        Reply firstAgain = mediator.browser().get(first.address().toString());
        Reply second = mediator.get("import").press("Preview this list", Map.of("lines", "Vase"));
        first.press("Add these things").ok();
        assertThat(second.press("Add these things").ok().texts("h3")).containsExactly("Lamp", "Vase");
        assertThat(firstAgain.press("Add these things").refused().text()).contains("Nothing was added this time");
    }

    @Test
    void goingBackToAnEarlierAnswerOnOnePageCounts() {
        Member heir = SmallFamily.sealed(Family.testSite()).divided().shared().member("Anna");
        Reply page = heir.get("allocation");
        page.press("I accept").ok();
        page.press("I object", Map.of("comment", "No.")).ok();
        assertThat(page.press("I accept").ok().texts("#said .tag")).startsWith("Accepts");
    }

    private void openHouse() {
        family = Family.start()
                .withHeirs("Anna", "Ben")
                .withRules(Map.of("settlement", "true"))
                .withAppraised(Stream.concat(
                                IntStream.rangeClosed(1, 20).mapToObj(number -> "Tool " + number + "|Garge|30"),
                                Stream.of("Piano|Parlour|900", "Stool|Parlour|30", "Sofa|Parlur|30", "Desk|Parlur|30"))
                        .toArray(String[]::new))
                .allJoined()
                .opened();
        anna = family.member("Anna");
    }

    private void mend(String item, String field, String value) {
        family.mediator()
                .get("items")
                .follow(item)
                .press("Save the correction", Map.of(field, value))
                .ok();
    }

    private static Map<String, String> rating(List<String> items, String rating) {
        return items.stream().collect(Collectors.toMap(item -> item, item -> rating));
    }
}
