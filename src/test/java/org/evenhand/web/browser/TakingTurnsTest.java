package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One laptop goes round the kitchen table, in a browser that keeps its history on the disk as a real one does. */
@QuarkusTest
@Tag("slow")
class TakingTurnsTest {
    private Path profile;

    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withItems("Piano", "Watch", "Lamp")
            .opened();

    /** Quarkus does not fill a field that is marked as a temporary folder. */
    @BeforeEach
    void makeTheProfile() throws IOException {
        profile = Files.createTempDirectory("evenhand-profile-");
    }

    @AfterEach
    void removeTheProfile() {
        FileUtils.deleteQuietly(profile.toFile());
    }

    @Test
    void aTurnLeavesNothingBehindForTheNextPerson() throws IOException {
        String code;
        String link;
        try (Chromium chromium = new Chromium()) {
            Screen laptop = chromium.screenWithProfile(profile);
            Page page = laptop.page;
            FrameLocator turn = page.frameLocator("iframe");
            laptop.signIn(family.mediator())
                    .tab("People")
                    .follow("Pass this computer round")
                    .inspect("turns")
                    .press("Start taking turns")
                    .inspect("turn-code")
                    .follow("I have written");
            turn.getByText("People").first().click();
            laptop.leaving(() -> turn.getByText("hand over to Anna").click())
                    .inspect("turn-handed")
                    .follow("I am Anna")
                    .press("I am Anna");
            code = laptop.texts("#turn-code").get(0);
            link = page.locator("[data-link]").textContent();
            laptop.follow("I have written");

            turn.locator("header").getByText(Texts.get("tab_valuation")).click();
            turn.locator("[data-lot]").first().waitFor();
            laptop.inspect("turn-rating");
            turn.locator("[data-lot]:has(h3:text-is('Watch'))")
                    .getByLabel("Love it")
                    .check();
            laptop.leaving(() -> turn.getByText("End my turn").click()).inspect("turn-ended");
            assertThat(Member.returning("Anna", link).ratings()).containsOnlyKeys("Watch");
            assertThat(page.evaluate("localStorage.length + sessionStorage.length"))
                    .isEqualTo(0);

            laptop.type("Your code", code).press("Continue");
            turn.locator("header").getByText("Things").click();
            turn.getByText("Watch").first().click();
            turn.locator("h1:text('Watch')").waitFor();
            laptop.leaving(() -> turn.getByText("End my turn").click());
            for (int step = 0; step < 4; step++) {
                page.evaluate("history.back()");
                page.waitForTimeout(400);
                assertThat(page.frames())
                        .allSatisfy(
                                frame -> assertThat(frame.content()).doesNotContain("Watch", "Your turn, Anna", code));
                assertThat(page.evaluate(
                                "[...document.querySelectorAll('#code')].map((field) => field.value).join('')"))
                        .isEqualTo("");
            }
            assertThat(laptop.faults()).isEmpty();

            page.navigate("chrome://history");
            page.locator("history-item").first().waitFor();
            assertThat(page.locator("history-item a#link").all().stream().map(entry -> entry.getAttribute("href")))
                    .anyMatch(address -> address.endsWith("/turn"))
                    .noneMatch(address -> address.contains("/valuation") || address.contains("/items"));
        }
        new Visitor(link).get(family.mediator().personalLink()).expect(404);
        assertThat(filesHolding(family.estateId() + "/turn")).isNotEmpty();
        assertThat(filesHolding(link.substring(link.lastIndexOf('/') + 1))).isEmpty();
        assertThat(filesHolding(code)).isEmpty();
    }

    /** Chromium writes some texts with one byte for a letter, and some with two. */
    private List<Path> filesHolding(String text) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(profile)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                        .replace("\0", "")
                        .contains(text)) {
                    found.add(file);
                }
            }
        }
        return found;
    }
}
