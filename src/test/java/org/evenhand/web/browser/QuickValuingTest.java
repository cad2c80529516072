package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class QuickValuingTest {
    private static final int ROOMS = 10;
    private static final int PER_ROOM = 30;
    private static final int SHORT_PHONE = 740;

    @Test
    void threeHundredThingsOfWhichFortyMatterTakeUnderAHundredTaps() {
        try (Chromium chromium = new Chromium()) {
            Family family = Family.start()
                    .withHeirs("Anna", "Ben")
                    .withRules(Map.of("settlement", "true"))
                    .withAppraised(IntStream.range(0, ROOMS * PER_ROOM)
                            .mapToObj(thing -> "Thing " + thing + "|Room " + thing / PER_ROOM + "|20")
                            .toArray(String[]::new))
                    .allJoined()
                    .opened();
            Screen screen = chromium.screen(Chromium.PHONE, true)
                    .signIn(family.member("Anna"))
                    .follow("Continue")
                    .inspect("valuing-room");
            screen.page.setViewportSize(Chromium.PHONE, SHORT_PHONE);
            BoundingBox ratings = screen.page.locator(".ratings").first().boundingBox();
            assertThat(ratings.y + ratings.height)
                    .isLessThan(screen.page.locator(".savebar").boundingBox().y);

            AtomicInteger taps = new AtomicInteger();
            screen.page.exposeFunction("tapped", arguments -> taps.incrementAndGet());
            screen.page.addInitScript("addEventListener('pointerdown', () => tapped())");
            screen.page.reload();
            for (int room = 0; room < ROOMS; room++) {
                for (int thing : new int[] {2, 9, 17, 28}) {
                    screen.rate("Thing " + (room * PER_ROOM + thing), "Love it");
                }
                screen.press("Not for me");
            }
            assertThat(screen.press("Check and hand in").texts("#wishes tbody tr"))
                    .hasSize(40);
            assertThat(screen.press("Hand in my answers").texts(".receipt")).hasSize(1);
            assertThat(taps.get()).isBetween(40, 52);
            assertThat(screen.faults()).isEmpty();
        }
    }

    @Test
    void keysRateAPhotoEnlargesInPlaceAndTicksSaveThemselves() {
        try (Chromium chromium = new Chromium()) {
            Family family = Family.start()
                    .withHeirs("Anna", "Ben")
                    .withItem(Map.of("name", "Piano", "photos", Pictures.jpeg(800, 600, Color.ORANGE)))
                    .withItems("Clock", "Quilt")
                    .allJoined()
                    .opened();
            Screen screen = chromium.screen(Chromium.DESKTOP, true)
                    .signIn(family.member("Anna"))
                    .follow("Continue");
            screen.page.click(".photos a");
            assertThat(screen.page.locator("dialog[open] img").getAttribute("src"))
                    .doesNotEndWith("/small");
            screen.inspect("enlarged").page.keyboard().press("Escape");
            screen.page.keyboard().type("514");
            assertThat(screen.press("Check and hand in").texts("#wishes tbody tr"))
                    .containsExactly("1. Piano 83.3%", "2. Quilt 16.7%");
            screen.press("Hand in my answers");
            family.member("Ben").seal(Map.of("Clock", 1));
            family.divided().shared().finalized();

            screen.tab("Overview")
                    .follow("Continue")
                    .follow("Pick-up lists")
                    .tick("Piano")
                    .page
                    .getByText("Saved")
                    .waitFor();
            assertThat(family.member("Anna").get("pick-up").page().select("[checked]"))
                    .hasSize(1);
            screen.page.context().setOffline(true);
            screen.page.getByLabel("Quilt").click();
            screen.page.getByText("was not saved").waitFor();
            assertThat(screen.page.getByLabel("Quilt").isChecked()).isFalse();
            assertThat(screen.faults()).isEmpty();
        }
    }
}
