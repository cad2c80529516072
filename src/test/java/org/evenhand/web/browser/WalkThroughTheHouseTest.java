package org.evenhand.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.SamplePhotos;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Tag("slow")
class WalkThroughTheHouseTest {
    private static final int THINGS = 30;
    /** The shutter and the camera's own "OK". */
    private static final int TAPS_IN_THE_CAMERA = 2;

    private static final LocatorAssertions.ContainsTextOptions PATIENTLY =
            new LocatorAssertions.ContainsTextOptions().setTimeout(60_000);

    private Member mediator;
    private int taps;

    @BeforeEach
    void createEstate() {
        mediator = Family.start().mediator();
        taps = 0;
    }

    @Test
    void thirtyPhotosBecomeThirtyNamedItemsInTwoRooms() {
        try (Chromium chromium = new Chromium()) {
            Screen screen =
                    chromium.screen(Chromium.PHONE, true).signIn(mediator).tab("Things");
            Page page = screen.page;
            screen.leaving(() -> tap(page.getByText("Add by photo")));

            enterRoom(page, "Kitchen");
            for (int thing = 0; thing < THINGS / 2; thing++) {
                choose(page, "Take a photo", photo(thing));
                taps += TAPS_IN_THE_CAMERA;
            }
            enterRoom(page, "Hall");
            choose(
                    page,
                    "Choose photos",
                    IntStream.range(THINGS / 2, THINGS).mapToObj(this::photo).toArray(FilePayload[]::new));
            // In the gallery, one tap for each photo and one for "Add".
            taps += THINGS / 2 + 1;
            assertThat(page.locator("#upload-status")).containsText("Photos on the list: 30 of 30", PATIENTLY);
            screen.inspect("camera");

            screen.leaving(() -> tap(page.getByText("Name the photos")));
            screen.inspect("naming");
            tap(page.getByLabel("What is it?").first());
            List<String> names = List.of(Family.numbered(THINGS));
            for (String name : names.subList(0, THINGS - 1)) {
                page.keyboard().insertText(name);
                pressEnter(page);
            }
            page.keyboard().insertText(names.get(THINGS - 1));
            screen.leaving(() -> pressEnter(page));

            Assertions.assertThat(screen.texts("main h2")).containsExactly("Kitchen", "Hall");
            Assertions.assertThat(screen.texts("main ul.cards:has(img) h3")).isEqualTo(names);
            Assertions.assertThat(mediator.get("items?in=in-hall").texts(".card:has(img) h3"))
                    .isEqualTo(names.subList(THINGS / 2, THINGS));
            System.out.println("Taps for " + THINGS + " named items: " + taps);
            Assertions.assertThat(taps).isLessThanOrEqualTo(THINGS * 7 / 2);

            screen.type("Search", "No. 2").press("Find").inspect("items-found");
            screen.follow("Change several at once").follow("Tick all").inspect("choose-items");
            screen.press("Set").inspect("change-set").press("Choose other things");
            screen.press("Remove").inspect("change-remove");
            Assertions.assertThat(screen.faults()).isEmpty();
        }
    }

    @Test
    void aLostAnswerOrConnectionLosesNoPhotoAndDoublesNone() {
        try (Chromium chromium = new Chromium()) {
            Screen screen = chromium.screen(Chromium.PHONE, true)
                    .signIn(mediator)
                    .tab("Things")
                    .follow("Add by photo");
            Page page = screen.page;
            Locator status = page.locator("#upload-status");
            // The first upload reaches the server, but its answer does not reach the page.
            page.evaluate("""
                    () => {
                      const send = XMLHttpRequest.prototype.send;
                      XMLHttpRequest.prototype.send = function (body) {
                        XMLHttpRequest.prototype.send = send;
                        Object.defineProperties(this, { response: { value: null }, status: { value: 0 } });
                        send.call(this, body);
                      };
                    }""");
            choose(page, "Choose photos", photo(1), sample("photo.heic"), sample("photo.avif"));
            assertThat(status).containsText("Photos on the list: 2 of 3", PATIENTLY);
            assertThat(page.locator(".uploads")).containsText("Already on the list as “Unnamed thing 1”");
            assertThat(page.locator(".uploads .error")).containsText("HEIC");

            page.context().setOffline(true);
            choose(page, "Take a photo", photo(2));
            assertThat(page.locator("[data-trouble]")).containsText("No connection", PATIENTLY);
            screen.inspect("camera-trouble");
            page.context().setOffline(false);
            assertThat(status).containsText("Photos on the list: 3 of 4", PATIENTLY);

            enterRoom(page, "x".repeat(201));
            choose(page, "Take a photo", photo(3));
            assertThat(page.locator("[data-trouble]")).containsText("The room’s name", PATIENTLY);
            enterRoom(page, "Hall");
            tap(page.getByText("Try again", new Page.GetByTextOptions().setExact(true)));
            screen.follow("Name the photos").type("What is it?", "Clock").leaving(page::reload);

            assertThat(page.getByLabel("What is it?")).hasCount(4);
            assertThat(page.getByLabel("What is it?").first()).hasValue("Clock");
            page.getByLabel("What is it?").last().fill("clock");
            screen.press("Save the names").inspect("naming-refused");
            Assertions.assertThat(screen.faults()).isEmpty();
        }
    }

    @Test
    void anOrdinaryFormSendsItsPhotosShrunkAndConverted() {
        try (Chromium chromium = new Chromium()) {
            Screen screen = chromium.screen(Chromium.PHONE, true)
                    .signIn(mediator)
                    .tab("Things")
                    .follow("Add a thing");
            Page page = screen.page;
            // Sent in the moment of choosing, before any photo can be ready.
            page.evaluate("""
                    () => window.addEventListener('change', (event) => event.target.type === 'file'
                        && setTimeout(() => event.target.form.querySelector('button.quiet').click()), { capture: true, once: true })""");
            page.locator("#name").evaluate("field => field.value = 'Clock'");
            // The server reads no AVIF, so that photo can only have arrived converted.
            screen.leaving(
                    () -> page.locator("#photos").setInputFiles(new FilePayload[] {photo(1), sample("photo.avif")}));
            assertThat(page.locator(".card img")).hasCount(2);
            Assertions.assertThat(screen.faults()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void photosArriveSmallAndUprightWithAndWithoutScripts(boolean scripts) throws IOException {
        try (Chromium chromium = new Chromium()) {
            Screen screen = chromium.screen(Chromium.PHONE, scripts)
                    .signIn(mediator)
                    .tab("Things")
                    .follow("Add by photo");
            choose(screen.page, "Choose photos", sample("exif-rotated.png"), sample("photo.webp"), photo(1));
            if (!scripts) {
                screen.press("Add these photos");
            }
            screen.follow("Name the photos");
        }
        List<String> sizes = new ArrayList<>();
        for (String address : mediator.get("naming").page().select(".photos a").eachAttr("href")) {
            BufferedImage picture = ImageIO.read(
                    new ByteArrayInputStream(mediator.browser().get(address).bytes()));
            sizes.add(picture.getWidth() + " × " + picture.getHeight());
        }
        Assertions.assertThat(sizes).containsExactly("120 × 80", "120 × 80", "1600 × 1200");
    }

    private void tap(Locator control) {
        taps++;
        control.click();
    }

    private void pressEnter(Page page) {
        taps++;
        page.keyboard().press("Enter");
    }

    private void enterRoom(Page page, String room) {
        tap(page.getByLabel("Which room"));
        page.getByLabel("Which room").fill(room);
    }

    private void choose(Page page, String source, FilePayload... files) {
        page.waitForFileChooser(() -> tap(page.getByLabel(source))).setFiles(files);
    }

    private FilePayload photo(int number) {
        Color colour = Color.getHSBColor((float) number / THINGS, 0.7f, 0.8f);
        return new FilePayload("IMG_" + number + ".jpg", "image/jpeg", Pictures.jpeg(2000, 1500, colour));
    }

    private static FilePayload sample(String name) {
        return new FilePayload(name, "image/" + name.substring(name.indexOf('.') + 1), SamplePhotos.named(name));
    }
}
