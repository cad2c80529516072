package org.evenhand.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The mediator reloads, leaves by a link, taps twice, or has an older iPhone. */
@QuarkusTest
@Tag("slow")
class InterruptedListingTest extends OnAPhone {

    /** As Safari 15 does it: without a look at the orientation. The tests' files have theirs in the first segment. */
    private static final String BITMAPS_IGNORE_EXIF = """
            const decode = window.createImageBitmap;
            window.createImageBitmap = async (blob) => {
              const head = new Uint8Array(await blob.slice(0, 6).arrayBuffer());
              return decode(head[3] === 0xe1 ? new Blob([blob.slice(0, 2), blob.slice(4 + head[4] * 256 + head[5])]) : blob);
            };""";

    private final Family family = Family.start();
    private final Member mediator = family.mediator();

    @BeforeEach
    void signInAsMediator() {
        signIn(mediator);
    }

    @Test
    void theNamingScreenKeepsItsTicksThroughAReload() {
        mediator.post("camera", Map.of("room", "Hall", "photos", Pictures.jpeg(300, 900, Color.RED)))
                .ok();
        mediator.post("camera", Map.of("room", "Hall", "photos", Pictures.jpeg(300, 900, Color.BLUE)))
                .ok();
        phone.tab("Things")
                .follow("Name the photos")
                .type("What is it?", "Clock")
                .tick("Same thing as")
                .leaving(page::reload);

        assertThat(page.getByLabel("Same thing as")).isChecked();
        phone.inspect("naming-restored").press("Save the names");
        Assertions.assertThat(mediator.get("items").texts("h3")).containsExactly("Clock");
        Assertions.assertThat(page.evaluate("sessionStorage.length")).isEqualTo(0);
    }

    @Test
    void aTallPhotoIsNotCroppedWhileItIsNamed() {
        mediator.post("camera", Map.of("photos", Pictures.jpeg(300, 900, Color.RED)))
                .ok();
        phone.tab("Things").follow("Name the photos");
        assertThat(page.locator(".photos img")).hasCSS("object-fit", "contain");
    }

    @Test
    void leavingAFormByALinkAsksFirst() {
        List<String> questions = new ArrayList<>();
        page.onDialog(dialog -> {
            questions.add(dialog.message());
            dialog.dismiss();
        });
        phone.tab("People").tab("Rules").type("Money in the estate", "500");
        page.locator("header").getByText("Things").click();
        Assertions.assertThat(questions).singleElement().asString().contains("not saved yet");

        phone.press("Save the rules").tab("Things").tab("Rules");
        Assertions.assertThat(questions).hasSize(1);
        assertThat(page.locator("main")).not().containsText("entered here earlier");
    }

    @Test
    void whatWasLeftUnsavedOnPurposeDoesNotComeBack() {
        page.onDialog(Dialog::accept);
        phone.tab("People").type("Name", "Half").tab("Things").tab("People");
        assertThat(page.getByLabel("Name")).isEmpty();
    }

    @Test
    void everyLinkWaitsForThePhotosWithoutBeforeUnload() {
        page.addInitScript(
                "window.addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true)");
        List<Route> heldUp = new ArrayList<>();
        page.route("**/camera/photo", heldUp::add);
        phone.tab("Things").follow("Add by photo");
        choose(jpeg(Color.RED), jpeg(Color.BLUE));
        page.waitForCondition(() -> !heldUp.isEmpty());

        page.locator("header").getByText("Things").click();
        assertThat(page.locator("main")).containsText("still being sent");
        phone.inspect("camera-holds-a-link").leaving(() -> {
            heldUp.get(0).resume();
            page.waitForCondition(() -> heldUp.size() == 2);
            heldUp.get(1).resume();
        });
        assertThat(page.locator(".card")).hasCount(2);
    }

    @Test
    void theSamePhotoIsCountedOnce() {
        phone.tab("Things").follow("Add by photo");
        choose(jpeg(Color.RED), jpeg(Color.RED), jpeg(Color.BLUE));
        assertThat(page.locator("#upload-status")).containsText("Photos on the list: 2 of 2", PATIENTLY);
    }

    @Test
    void aBrowserThatIgnoresExifStoresThePhotosThatAnyOtherWould() throws IOException {
        List<String> asChromiumTurnsThem = darkCornersAfterUpload(mediator);
        Member other = Family.start().mediator();
        page.addInitScript(BITMAPS_IGNORE_EXIF);
        phone.signIn(other);

        Assertions.assertThat(darkCornersAfterUpload(other))
                .isEqualTo(asChromiumTurnsThem)
                .doesNotHaveDuplicates()
                .hasSize(8);
    }

    @Test
    void aLongNameWithoutSpacesStaysOnTheScreen() {
        String name = "Familienfotoalbum".repeat(8);
        family.withItem(Map.of("name", name, "room", name))
                .withItem(Map.of("name", "Cash in " + name, "appraisal", 5))
                .withHeirs(name);
        phone.tab("Things").inspect("long-name").tab("People").inspect("long-name-people");
    }

    @Test
    void aDoubleTapOnJoinStillShowsThePersonalLink() {
        Screen heir = chromium.screen(Chromium.PHONE, true)
                .open(family.withHeirs("Anna").invite().get("Anna"));
        List<Route> sent = new ArrayList<>();
        heir.page.route("**/invitation/*", sent::add);
        heir.page.evaluate(
                "() => [0, 200].forEach((wait) => setTimeout(() => document.querySelector('main button').click(), wait))");
        heir.page.waitForTimeout(600);
        heir.leaving(() -> sent.forEach(Route::resume));

        Assertions.assertThat(sent).hasSize(1);
        assertThat(heir.page.locator("[data-link]")).isVisible();
    }

    /** Of one picture in each of the eight orientations: its size, and where its dark corner ends up. */
    private List<String> darkCornersAfterUpload(Member uploader) throws IOException {
        phone.tab("Things").follow("Add by photo");
        choose(IntStream.rangeClosed(1, 8)
                .mapToObj(InterruptedListingTest::turned)
                .toArray(FilePayload[]::new));
        phone.follow("Name the photos");
        List<String> pictures = new ArrayList<>();
        for (String address : uploader.get("naming").page().select(".photos a").eachAttr("href")) {
            BufferedImage picture = ImageIO.read(
                    new ByteArrayInputStream(uploader.browser().get(address).bytes()));
            int darkest = IntStream.range(0, 4)
                    .boxed()
                    .min(Comparator.comparing(corner -> picture.getRGB(
                                    corner % 2 * (picture.getWidth() - 1), corner / 2 * (picture.getHeight() - 1))
                            & 0xff))
                    .orElseThrow();
            pictures.add(picture.getWidth() + " × " + picture.getHeight() + ", corner " + darkest);
        }
        return pictures;
    }

    private static FilePayload turned(int orientation) {
        byte[] plain = Pictures.jpeg(120, 80, Color.BLACK);
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001000" + orientation
                        + "0000" + "00000000");
        return new FilePayload(
                orientation + ".jpg",
                "image/jpeg",
                ByteBuffer.allocate(plain.length + exif.length)
                        .put(plain, 0, 2)
                        .put(exif)
                        .put(plain, 2, plain.length - 2)
                        .array());
    }

    private static FilePayload jpeg(Color colour) {
        return new FilePayload("photo.jpg", "image/jpeg", Pictures.jpeg(200, 150, colour));
    }

    private void choose(FilePayload... files) {
        page.getByLabel("Choose photos").setInputFiles(files);
    }

    @Test
    void anotherLanguageKeepsWhatWasTyped() {
        signIn(Family.start().mediator()).tab("Things").follow("Add a thing").type("What is it?", "Half a name");

        phone.leaving(() -> page.click("#languages a[lang=de]"));

        assertThat(page.locator("html")).hasAttribute("lang", "de");
        assertThat(page.locator("#name")).hasValue("Half a name");
    }
}
