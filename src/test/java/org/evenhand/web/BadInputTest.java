package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A refused form comes back with the cause at its field and with everything that was typed. */
@QuarkusTest
@Tag("slow")
class BadInputTest {
    @Test
    void namesThatAreEmptyRepeatedTooLongOrUnprintable() {
        Member mediator = Family.start().withHeirs("Anna").withItems("Clock").mediator();
        Map<String, String> causes = Map.of(
                " ",
                "Enter a name",
                "\u200b",
                "Enter a name",
                "x".repeat(201),
                "201 characters",
                "a\u202eb",
                "hidden character");
        causes.forEach((name, cause) -> {
            Reply back = mediator.get("people")
                    .press("Add this heir", Map.of("name", name, "email", "kept@example.org"))
                    .refused();
            assertThat(back.errorAt("name")).contains(cause);
            assertThat(back.value("email")).isEqualTo("kept@example.org");
            assertThat(back.page().expectFirst("#name").attr("value")).isEqualTo(name);
        });
        assertThat(mediator.get("people")
                        .press("Add this heir", Map.of("name", " ANNA "))
                        .refused()
                        .errorAt("name"))
                .contains("already in this estate");
        assertThat(mediator.get("people")
                        .press("Add this heir", Map.of("name", "a\u0000b"))
                        .refused()
                        .errorAt("name"))
                .contains("hidden character");

        Reply item = mediator.get("new-item")
                .press("Save and add", Map.of("name", "clock", "description", "Brass\nheavy", "appraisal", "1.005,555"))
                .refused();
        assertThat(item.errorAt("name")).contains("already on the list");
        assertThat(item.errorAt("appraisal")).contains("two decimals");
        assertThat(item.value("description")).isEqualTo("Brass\nheavy");
        assertThat(item.page().select(".errors a").eachAttr("href")).containsExactlyInAnyOrder("#name", "#appraisal");
    }

    @Test
    void sharesThatDoNotMakeAWhole() {
        Member mediator = Family.start().withHeirs("A", "B", "C").mediator();
        Reply form = mediator.get("shares");
        List<String> fields = form.page().select("input.short").eachAttr("name");
        Reply back = form.press(
                        "Save the shares",
                        Map.of(fields.get(0), "33.33%", fields.get(1), "33.33%", fields.get(2), "33.33%"))
                .refused();
        assertThat(back.errorAt(fields.get(0))).contains("1/3");
        assertThat(back.value(fields.get(2))).isEqualTo("33.33%");
        assertThat(back.press(
                                "Save the shares",
                                Map.of(fields.get(0), "1/3", fields.get(1), "1/3", fields.get(2), "1/3"))
                        .ok()
                        .text())
                .contains("share 1/3");

        mediator.get("people").press("Add this heir", Map.of("name", "Late")).ok();
        assertThat(mediator.get("open").text()).contains("Correct the shares");
    }

    @Test
    void theTwentyFirstHeirAndTheTwoThousandAndFirstItem() {
        Family family = Family.start().withHeirs(Family.numbered(20)).withItems(Family.numbered(2_000));
        assertThat(family.mediator()
                        .get("people")
                        .press("Add this heir", Map.of("name", "Z"))
                        .refused()
                        .errorAt("name"))
                .contains("at most 20");
        assertThat(family.mediator()
                        .get("new-item")
                        .press("Save and add", Map.of("name", "Z"))
                        .refused()
                        .text())
                .contains("at most 2,000");
    }

    @Test
    void aStaleTabDoesNotOverwriteWhatItHasNotSeen() {
        Member mediator = Family.start().withItems("Clock").mediator();
        Reply stale = mediator.get("items").follow("Clock");
        mediator.get("items")
                .follow("Clock")
                .press("Save", Map.of("room", "Hall"))
                .ok();

        Reply back = stale.press("Save", Map.of("description", "Brass", "room", "Attic"))
                .refused();
        assertThat(back.errorAt("room")).contains("changed to “Hall”", "“Attic”");
        assertThat(back.value("description")).isEqualTo("Brass");
        assertThat(mediator.get("items").text()).contains("Hall").doesNotContain("Brass");
        assertThat(back.press("Save").ok().text()).contains("Brass", "Attic");
    }

    @Test
    void aFormWhosePhaseIsOverKeepsWhatWasTyped() {
        Family family =
                Family.start().withHeirs("Anna", "Ben").withItems("Clock").allJoined();
        Reply item = family.mediator().get("new-item");
        Reply note = family.member("Anna").get("items");
        family.opened();
        assertThat(item.press("Save and add", Map.of("name", "Lamp")).refused().value("name"))
                .isEqualTo("Lamp");
        assertThat(note.press("Tell the organiser", Map.of("note", "The lamp"))
                        .refused()
                        .value("note"))
                .isEqualTo("The lamp");
    }

    @Test
    void aDoubleClickActsOnce() {
        Family family =
                Family.start().withHeirs("Anna", "Ben").withItems("Clock").allJoined();
        Member mediator = family.mediator();
        twice(mediator.get("import").press("Preview this list", Map.of("lines", "Lamp")), "Add these things");
        twice(mediator.get("open"), "Ask for the answers");
        family.member("Ben").seal(Map.of("Lamp", 1));
        twice(family.member("Anna").value(Map.of("Clock", 1)), "Hand in my answers");
        twice(mediator.get("close"), "End the answering");
        twice(family.awaitDivision(), "Show it");
        twice(family.member("Anna").get("allocation"), "I accept");
        assertThat(mediator.get("items").texts("h3")).containsExactly("Clock", "Lamp");
        assertThat(mediator.get("history").texts(".sentence").stream()
                        .filter(sentence -> !sentence.contains("at once")))
                .doesNotHaveDuplicates()
                .contains("Anna accepted the division.");
    }

    @Test
    void reloadingTheInvitationsLeavesTheLinksAlreadyShownWorking() {
        Family family = Family.start().withHeirs("Anna");
        Reply people = family.mediator().get("people");
        String first = people.press("Make one invitation").texts("[data-link]").get(0);
        assertThat(people.press("Make one invitation").ok().texts("[data-link]"))
                .isEmpty();
        Member anna = family.join("Anna", first);
        assertThat(anna.browser()
                        .get(first)
                        .expect(410)
                        .follow("Go to the estate")
                        .ok()
                        .texts(".who"))
                .containsExactly("Anna (heir)");
    }

    private static void twice(Reply page, String button) {
        page.press(button).ok();
        page.press(button).ok();
    }
}
