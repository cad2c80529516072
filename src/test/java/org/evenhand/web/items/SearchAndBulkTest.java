package org.evenhand.web.items;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SearchAndBulkTest {
    private Family family;
    private Member mediator;

    @BeforeEach
    void createEstate() {
        family = Family.start();
        mediator = family.mediator();
    }

    @Test
    void findsByEveryWordAndByRoom() {
        family.withAppraised("Café table|Kitchen|10", "Oak table|Hall|20", "Mum’s ring|hall|30", "Kite||5");
        Reply list = mediator.get("items");
        assertThat(found(list, "TABLE cafe", "All rooms")).containsExactly("Café table");
        assertThat(found(list, "mum's", "All rooms")).containsExactly("Mum’s ring");
        assertThat(found(list, "", "Hall")).containsExactly("Oak table", "Mum’s ring");
        assertThat(found(list, "table", "Hall")).containsExactly("Oak table");
        assertThat(found(list, "", "No room given")).containsExactly("Kite");
        assertThat(list.press("Find", Map.of("search", "piano")).text()).contains("Nothing matches");
    }

    @Test
    void movesWhatASearchFoundAndRemovesOnlyAfterAsking() {
        family.withItems("Oak table", "Pine table", "Kite");
        Reply moved = mediator.get("items?search=table")
                .follow("Change several at once")
                .follow("Tick all")
                .press("Room")
                .ok()
                .press("Save", Map.of("room", "Attic"))
                .ok();
        assertThat(found(moved, "", "Attic")).containsExactly("Oak table", "Pine table");

        Reply question = ticked("Remove", "Oak table", "Kite").ok();
        assertThat(question.text()).contains("Remove these 2 things", "Oak table, Kite");
        assertThat(mediator.get("items").texts(".card")).hasSize(3);
        assertThat(question.press("Choose other things").texts("label:has([checked])"))
                .containsExactly("Oak table", "Kite");
        assertThat(question.press("Yes, remove").ok().texts(".card")).containsExactly("Pine table");
        assertThat(Verification.of(mediator.get("record.json").bytes(), List.of())
                        .checked())
                .isNotEmpty();
        assertThat(ticked("Remove").refused().text()).contains("Tick at least one");
    }

    @Test
    void aSetIsMadeOfAllOrNone() {
        family.withItems("Cup", "Saucer").withItem(Map.of("name", "Pot", "destiny", "held-back", "reason", "Lent"));
        Reply back = ticked("Set", "Cup", "Pot")
                .press("Save", Map.of("set", "Tea things"))
                .refused();
        assertThat(back.errorAt("set")).contains("“Pot”");
        assertThat(back.value("set")).isEqualTo("Tea things");
        assertThat(mediator.get("items").text()).doesNotContain("Tea things");

        Reply question = ticked("Set", "Cup", "Saucer");
        assertThat(question.press("Save", Map.of("set", "pot")).refused().errorAt("set"))
                .contains("already called");
        assertThat(question.press("Save", Map.of("set", "Tea things")).ok().texts(".card:contains(Tea things) h3"))
                .containsExactly("Cup", "Saucer");
        assertThat(question.press("Save").ok().text()).doesNotContain("Tea things");
    }

    @Test
    void takingASetApartMayNotMakeTooManyThingsToDivide() {
        family.withItem(Map.of("name", "Stamps", "quantity", "3000", "set", "Album"));
        assertThat(ticked("Set", "3,000 × Stamps").press("Save").refused().text())
                .contains("At most 2,000");
        assertThat(mediator.get("items").text()).contains("Album");
    }

    @Test
    @Tag("slow")
    void changesTheLargestListWellWithinATransactionsMinute() {
        family.withItems(Family.numbered(2_000));
        Reply question = mediator.get("change-items?tick=all").press("Room");
        long start = System.nanoTime();
        Reply moved = question.press("Save", Map.of("room", "Attic")).ok();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(30));
        assertThat(moved.texts("main h2")).containsExactly("Attic");
        assertThat(mediator.get("change-items?tick=all")
                        .press("Remove")
                        .press("Yes, remove")
                        .ok()
                        .texts(".card"))
                .isEmpty();
    }

    private static List<String> found(Reply list, String words, String room) {
        return list.press("Find", Map.of("search", words, "in", list.option("in", room)))
                .texts(".card h3");
    }

    private Reply ticked(String button, String... names) {
        Reply choice = mediator.get("change-items");
        Map<String, String> ticks = new HashMap<>();
        for (String name : names) {
            ticks.put(
                    choice.page()
                            .expectFirst("label:has(span:containsOwn(" + name + ")) input")
                            .attr("name"),
                    "yes");
        }
        return choice.press(button, ticks);
    }
}
