package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.FullHouse;
import org.evenhand.testing.Pictures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A house of 120 things with photos is cleared on phones, with axe on each page. -Dscreenshots=DIR also keeps the papers. */
@QuarkusTest
@Tag("slow")
class ClearingTheHouseTest {
    private Family family;
    private Screen mediator;
    private Screen anna;
    private Screen ben;
    private Screen tom;

    @Test
    void fromTheResultToTheClosedFile() throws IOException {
        family = FullHouse.shared(120);
        try (Chromium chromium = new Chromium()) {
            mediator = chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.mediator());
            anna = chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.member("Anna"));
            ben = chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.member("Ben"));
            tom = chromium.screen(Chromium.PHONE, true).alsoTranslated();

            swap();
            askForLeftovers();
            agree();
            sell();
            pay();

            assertThat(Stream.of(mediator, anna, ben, tom).flatMap(screen -> screen.faults().stream()))
                    .isEmpty();
        }
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            Files.write(
                    Path.of(folder, "closed-file.zip"),
                    family.mediator().get("closed-file.zip").ok().bytes());
        }
    }

    private void swap() {
        anna.tab("Division").inspect("house-result");
        assertThat(anna.page.locator("header nav a").last().boundingBox().x).isLessThan(Chromium.PHONE - 50.0);
        assertThat(anna.page.getByText("I accept this division").boundingBox().y)
                .isLessThan(2.0 * Chromium.HEIGHT);
        anna.unfold("I cannot accept it")
                .type("Why do you object?", "Mum said that the clock was for me.")
                .press("I object");
        anna.follow("Swap, give or ask")
                .follow("Swap some")
                .tick("Quilt")
                .tick("Lamp")
                .type("Search", "album");
        assertThat(anna.texts(".tile:visible .pick")).containsExactly("Quilt $90", "Lamp $40", "Albums");
        anna.tick("Albums")
                .type("Search", "rug")
                .tick("Rug")
                .unfold("Add a promise")
                .type("What is promised?", "To copy the albums for everyone by June.")
                .tick("I do");
        anna.inspect("house-offer")
                .press("Continue")
                .inspect("house-offer-check")
                .press("Send my offer");
        ben.tab("Division").inspect("house-proposal").press("Agree to this change");
        ben.leaving(() -> ben.page.click("#own h3 a:text-is('Clock')"))
                .unfold("Tell its story")
                .type("Why it matters", "Dad wound it every Sunday.")
                .press("Tell the family")
                .inspect("house-story");
    }

    private void askForLeftovers() {
        ben.tab("Division")
                .follow("Ask for leftovers")
                .tick("6 of 6 Chairs")
                .type("How many?", "4")
                .tick("Painting")
                .inspect("house-ask");
        ben.press("Continue").inspect("house-ask-check").press("Ask for these");
        String link = mediator.tab("People")
                .follow("Grandchildren")
                .inspect("house-recipients")
                .follow("Tom")
                .inspect("house-recipient")
                .press("Make the link")
                .inspect("house-link")
                .texts("[data-link]")
                .get(0);
        tom.open(link).tick("Train set").inspect("house-guest").press("Ask for these");
        assertThat(tom.texts("#asked li")).containsExactly("Train set");
        anna.tab("Overview")
                .follow("Continue")
                .unfold("Object to a request")
                .tick("Painting")
                .type("Reason", "It should be sold for all of us.");
        anna.press("Object to these").inspect("house-requests").press("I have no objection");
        Stream.of("Ben", "Cleo")
                .forEach(heir -> family.member(heir)
                        .get("leftovers")
                        .press("I have no objection")
                        .ok());
        mediator.tab("Overview").follow("Continue").inspect("house-hand-out").press("Give them out now");
    }

    private void agree() {
        mediator.follow("Add days or clauses")
                .type("Reference", "PR-2291")
                .type("Payments are", LocalDate.now().plusDays(60).toString())
                .type("Things are", LocalDate.now().plusDays(20).toString())
                .type("own clauses", "Cleo keeps the key until the house is sold.")
                .inspect("house-wording")
                .press("Save");
        ben.tab("Division").inspect("house-accept").press("I accept");
        family.member("Cleo").get("allocation").press("I accept").ok();
        family.finalized();
        mediator.tab("Overview").follow("Documents").type("What is it?", "The will");
        mediator.page
                .getByLabel("The file")
                .setInputFiles(new FilePayload("will.jpg", "image/jpeg", Pictures.jpeg(80, 60, Color.GRAY)));
        mediator.press("Attach it").inspect("house-documents");
    }

    private void sell() {
        mediator.tab("Overview")
                .follow("Sell, give away")
                .tick("Painting")
                .tick("2 of 6 Chairs")
                .type("Search", "radio");
        mediator.page.getByText("Tick all").click();
        choose("Put up for sale").inspect("house-clearing").press("Save");
        mediator.page.getByText("Tick all").first().click();
        choose("Give to charity")
                .press("Save")
                .follow("Sale list")
                .follow("Set the prices")
                .type("Painting", "7500")
                .inspect("house-prices")
                .press("Save the prices");
        assertThat(mediator.inspect("house-sale-list").texts(".amount"))
                .hasSize(8)
                .contains("$7,500", "$30 each");
        mediator.follow("Enter its sale Painting")
                .type("Sold for", "5600")
                .inspect("house-sale")
                .press("Enter this sale");
        mediator.follow("The account")
                .follow("Enter a cost")
                .type("What was it for?", "The skip")
                .type("Amount", "320")
                .tick("Ben")
                .inspect("house-cost")
                .press("Enter this cost");
        mediator.follow("Correct entry 1")
                .type("Amount", "6500")
                .type("What was wrong?", "Two digits were swapped.")
                .inspect("house-entry")
                .press("Enter the correction");
    }

    private Screen choose(String fate) {
        mediator.page.getByLabel("The ticked things").selectOption(new SelectOption().setLabel(fate));
        return mediator;
    }

    private void pay() {
        ben.tab("Overview")
                .press("Note that Ben")
                .follow("The account")
                .follow("This money has arrived")
                .inspect("house-received")
                .press("Yes, it has arrived");
        ben.unfold("How each figure")
                .inspect("house-account")
                .tab("Overview")
                .follow("Continue")
                .tick("Clock");
        ben.page.getByText("Saved").waitFor();
        ben.inspect("house-pick-up")
                .tab("Overview")
                .inspect("house-overview")
                .follow("Papers")
                .inspect("house-papers")
                .follow("Evening out with money")
                .inspect("house-settlement");
        anna.tab("Overview")
                .follow("Sell, give away")
                .inspect("house-clearing-heir")
                .tab("History")
                .inspect("house-history");
        assertThat(tom.open(tom.page.url()).inspect("house-guest-final").texts("#own h3"))
                .containsExactly("Train set", "Ring");
    }
}
