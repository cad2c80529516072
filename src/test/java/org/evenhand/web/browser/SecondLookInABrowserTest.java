package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The second look on a phone: by touch, by keyboard, and without scripts. */
@QuarkusTest
@Tag("slow")
class SecondLookInABrowserTest extends OnAPhone {
    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withRules(Map.of("settlement", "true"))
            .withAppraised(Stream.concat(
                            Stream.of("Letters||", "Clock||20", "Quilt||20", "Painting||8000"),
                            Stream.of(Family.numbered(12)).map(name -> name + "||20"))
                    .toArray(String[]::new))
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");

    @Test
    void tapsGiveTheOrderAndTheThingsBelowFollowASlider() {
        anna.rate(Map.of("No. 1", "Like it", "No. 2", "Like it", "Painting", "Like it"));
        signIn(anna).tab("My answers").rate("No. 3", "If nobody else wants it").press("Pick my favourites");
        phone.tick("Quilt").tick("No. 4").tick("Letters").tick("Clock");
        page.getByLabel("No. 4").uncheck();
        phone.leaving(page::reload).inspect("favourites");
        assertThat(phone.texts(".choice:has(:checked)")).containsExactly("Letters 2", "Clock 3", "Quilt 1");

        phone.press("Next");
        page.getByLabel("2. Letters", new Page.GetByLabelOptions().setExact(true))
                .focus();
        Stream.of("ArrowLeft", "ArrowLeft").forEach(page.keyboard()::press);
        assertThat(page.getByRole(AriaRole.SLIDER).first().getAttribute("aria-valuetext"))
                .isEqualTo("Half as much");
        phone.leaving(page::reload).inspect("weigh");
        assertThat(phone.texts(".said")).containsExactly("Half as much", "A third as much (a guess)");

        phone.press("Next");
        page.getByRole(AriaRole.SLIDER).first().press("End");
        assertThat(phone.texts(".said"))
                .first()
                .asString()
                .contains("A third as much", Texts.get("look_at_most", "Clock"));
        page.getByLabel("Less: Painting").click();
        phone.inspect("typical").press("Next").inspect("check-in-words");
        assertThat(phone.texts("#favourites li"))
                .containsExactly("Quilt What matters most to you", "Letters Half as much", "Clock A third as much");
        assertThat(anna.ratings()).containsEntry("No. 3", "If nobody else wants it");

        phone.press("I would rather have money")
                .inspect("money-instead")
                .follow("Name a keepsake")
                .tick("Letters");
        phone.inspect("keepsake").press("Check and hand in").press("Hand in my answers");
        assertThat(phone.texts(".receipt")).hasSize(1);
    }

    @Test
    void aThirteenthTapIsTurnedAway() {
        signIn(anna).tab("My answers").inspect("short-list").press("Pick my favourites");
        Stream.of(Family.numbered(12))
                .forEach(name -> page.getByLabel(name).first().check());

        page.getByLabel("Clock").click();

        assertThat(phone.texts(".tray [role=status]")).containsExactly(Texts.get("look_tray_full", 12));
        assertThat(page.locator(":checked").count()).isEqualTo(12);
    }

    @Test
    void itWorksWithoutScripts() {
        chromium = new Chromium();
        phone = chromium.screen(Chromium.PHONE, false).signIn(anna).tab("My answers");
        phone.rate("Quilt", "Love it").rate("No. 3", "If nobody else wants it").press("Pick my favourites");
        phone.tick("Letters").tick("Quilt").press("Next").press("Move up");
        phone.page.getByLabel("2. Quilt").selectOption(new SelectOption().setLabel("A tenth as much"));

        assertThat(phone.press("Next").texts("#favourites li"))
                .containsExactly("Letters What matters most to you", "Quilt A tenth as much");
        phone.tab("My answers").press("Save");
        assertThat(anna.ratings()).containsEntry("No. 3", "If nobody else wants it");
    }
}
