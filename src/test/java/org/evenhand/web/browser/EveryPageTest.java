package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.Color;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An estate from creation to Final in Chromium, with axe on each page along the way. */
@QuarkusTest
@Tag("slow")
class EveryPageTest {
    @Inject
    DataSource database;

    private Screen mediator;
    private Screen anna;
    private Screen ben;
    private Screen auditor;

    @Test
    void everyPageIsAccessible() throws SQLException {
        try (Chromium chromium = new Chromium()) {
            mediator = chromium.screen(Chromium.DESKTOP, true).alsoTranslated();
            anna = chromium.screen(Chromium.PHONE, true).alsoTranslated();
            ben = chromium.screen(Chromium.PHONE, true).alsoTranslated();
            auditor = chromium.screen(Chromium.DESKTOP, true).alsoTranslated();
            lookAround();
            createAndInvite();
            list();
            value();
            divide();
            review();
            afterwards();
            assertThat(Stream.of(mediator, anna, ben, auditor).flatMap(screen -> screen.faults().stream()))
                    .isEmpty();
        }
    }

    @Test
    void theInspectionFindsWhatIsWrong() {
        try (Chromium chromium = new Chromium()) {
            Screen screen = chromium.screen(Chromium.PHONE, true).open(Family.testSite());
            screen.page.evaluate("document.querySelector('main').insertAdjacentHTML('beforeend', '<input size=80>')");
            screen.page.evaluate("document.querySelector('main').style.minWidth = '600px'");

            assertThat(screen.inspect("broken").faults())
                    .contains("broken at 360: scrolls sideways")
                    .anyMatch(fault -> fault.startsWith("broken at 1280: label"))
                    .doesNotContain("broken at 1280: scrolls sideways");
        }
    }

    private void lookAround() {
        String site = Family.testSite();
        mediator.open(site + "/method")
                .inspect("method")
                .open(site + "/privacy")
                .inspect("privacy");
        List.of("together", "heir", "organiser")
                .forEach(guide -> mediator.open(site + "/guide/" + guide).inspect("guide-" + guide));
        mediator.open(site + "/return/0123")
                .inspect("unknown-link")
                .follow("I have lost my link")
                .inspect("lost-link");
        mediator.open(site).inspect("home").press("Try the sample estate").inspect("sample");
        ben.open(mediator.page.locator(".rows a").first().getAttribute("href"))
                .inspect("welcome-back")
                .press("Go to the estate");
        ben.follow("Continue").inspect("sample-valuing");
    }

    private void createAndInvite() {
        mediator.open(Family.testSite())
                .follow("Start an estate")
                .press("Create the estate")
                .inspect("create-refused");
        mediator.type("Name of the estate", "Mum’s house")
                .type("Your name", "Miriam")
                .press("Create the estate")
                .inspect("personal-link");
        mediator.follow("Go to the estate").inspect("overview-new").follow("Look over the rules");
        mediator.tick("Yes").inspect("rules").press("Save the rules").tab("People");
        List.of("Anna", "Ben", "Clara")
                .forEach(heir -> mediator.type("Name", heir).press("Add this heir"));
        mediator.follow("Set unequal shares")
                .type("Anna", "2")
                .type("Ben", "2")
                .type("Clara", "1")
                .inspect("shares")
                .press("Save the shares");
        mediator.follow("Name an auditor")
                .type("Name", "Otto")
                .inspect("auditor")
                .press("Name this auditor")
                .inspect("people");
        List<String> links =
                mediator.press("Make 4 invitations").inspect("letters").texts("[data-link]");
        anna.open(links.get(0)).inspect("invitation").press("I am Anna").follow("Go to the estate");
        ben.open(links.get(1)).press("I am Ben").follow("Go to the estate");
        auditor.open(links.get(3)).press("I am Otto").follow("Go to the estate");
        mediator.tab("People").follow("Anna").inspect("person");
    }

    private void list() {
        mediator.tab("Things")
                .follow("Add a thing")
                .type("What is it?", "Piano")
                .type("Room", "Parlour")
                .type("Price", "1800");
        mediator.page
                .getByLabel("Add photos")
                .setInputFiles(new FilePayload[] {photo(1200, 800, Color.ORANGE), photo(800, 1200, Color.BLUE)});
        mediator.inspect("new-item").press("Save and see the list");
        mediator.leaving(() -> mediator.page.click("h3 a")).inspect("edit-item");
        mediator.tab("Things")
                .follow("Add a thing")
                .type("What is it?", "Plates")
                .unfold("There are several")
                .type("How many are there?", "6")
                .inspect("new-item-quantity")
                .press("Save and see the list");
        String sheet =
                "Item;Room;Price\nClock;Parlour;240,50\nQuilt;Bedroom;$150-300\nRecipe book;Kitchen;\nOld fan;Kitchen;5\n";
        mediator.tab("Things").follow("Add many at once").inspect("import");
        mediator.page
                .getByLabel("Or upload")
                .setInputFiles(new FilePayload("list.csv", "text/csv", sheet.getBytes(UTF_8)));
        mediator.press("Preview this file")
                .inspect("preview")
                .type("Price in row 3", "200")
                .press("Add these things");
        anna.follow("Continue")
                .type("What is missing", "The garden bench")
                .press("Tell the organiser")
                .inspect("items-heir");
        mediator.tab("Things")
                .inspect("items")
                .type("Your reply", "It belongs to the neighbour.")
                .press("Reply");
        mediator.tab("Overview").follow("Ask for the answers").inspect("open").press("Ask for the answers");
    }

    private void value() {
        anna.tab("Overview").inspect("overview-heir").follow("Continue").inspect("valuing-empty");
        anna.rate("Piano", "Treasured")
                .rate("Quilt", "Like it")
                .rate("Old fan", "Not for me")
                .number("Clock", "lots");
        anna.press("Check and hand in").inspect("valuing-refused").number("Clock", "75");
        anna.press("Set my limits")
                .type("I only have room for", "1")
                .press("Limit this room")
                .unfold("Or pick the things")
                .inspect("limits")
                .tab("My answers");
        anna.press("Work in a spreadsheet")
                .inspect("sheet")
                .tab("My answers")
                .press("Check and hand in")
                .inspect("check");
        anna.press("Hand in my answers").inspect("receipts");
        ben.tab("Overview")
                .tab("My answers")
                .rate("Clock", "Love it")
                .rate("Quilt", "Treasured")
                .press("Check and hand in")
                .press("Hand in my answers");
    }

    private void divide() throws SQLException {
        mediator.tab("Overview")
                .inspect("overview-valuing")
                .follow("Reopen the list")
                .inspect("reopen");
        mediator.tab("Overview")
                .follow("Set or extend the deadline")
                .type("Last day", LocalDate.now().minusDays(3).toString())
                .press("Save the deadline")
                .inspect("deadline-refused");
        mediator.tab("Overview")
                .follow("Start the division")
                .tick("Go on without")
                .inspect("close");
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            // The result cannot be stored while this lock is held, so the progress page stays up.
            connection.setAutoCommit(false);
            statement.execute("lock table division_certificate");
            mediator.press("End the answering").inspect("progress");
            connection.rollback();
        }
        mediator.page.waitForSelector(".verdict.proved");
        mediator.page.waitForLoadState();
        anna.tab("Overview").tab("Division").inspect("unshared");
        mediator.inspect("allocation-mediator").press("Show it");
    }

    private void review() {
        mediator.follow("Propose a change");
        mediator.page.getByLabel("Which thing?").selectOption(new SelectOption().setLabel("Piano (Anna)"));
        mediator.page.getByLabel("Or give it to").selectOption(new SelectOption().setLabel("Ben"));
        mediator.type("Reason", "It does not fit Anna’s stairs.")
                .inspect("propose")
                .press("Ask the heirs");
        anna.tab("Division")
                .inspect("allocation-heir")
                .follow("How this works out")
                .inspect("explanation");
        anna.tab("Division").press("Agree to this change").press("I accept");
        ben.tab("Overview").follow("Continue").press("Agree to this change").press("I accept");
        mediator.tab("Overview")
                .follow("Make it final")
                .type("Why make it final", "Clara has not answered.")
                .inspect("finalize");
        mediator.press("Make the division final").inspect("allocation-final");
        assertThat(mediator.texts(".verdict h2")).containsExactly("Changed by agreement");
    }

    private void afterwards() {
        ben.tab("Overview")
                .follow("Continue")
                .inspect("papers")
                .follow("Evening out with money")
                .inspect("settlement");
        ben.tab("Overview")
                .follow("Continue")
                .follow("Pick-up lists")
                .tick("Piano")
                .inspect("pick-up");
        ben.tab("History")
                .inspect("history")
                .tab("Ben (heir)")
                .inspect("account")
                .press("Sign out");
        auditor.tab("History").press("See everyone’s answers").inspect("values");
        mediator.tab("Overview")
                .follow("Delete this estate")
                .inspect("deletion")
                .press("Delete it")
                .inspect("deletion-scheduled");
    }

    private static FilePayload photo(int width, int height, Color colour) {
        return new FilePayload(colour.getRGB() + ".jpg", "image/jpeg", Pictures.jpeg(width, height, colour));
    }
}
