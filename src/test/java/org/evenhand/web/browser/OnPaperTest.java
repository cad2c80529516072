package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.testing.Family;
import org.evenhand.testing.FullHouse;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A house of 120 things, for an heir on paper and for those who help. With -Dscreenshots=DIR it also keeps what is printed. */
@QuarkusTest
@Tag("slow")
class OnPaperTest {
    private static final int THINGS = 119;

    @Test
    void aFormIsTypedInWithOneKeyForEachThing() throws IOException {
        Family family = FullHouse.listed(
                Family.start().withHeirs("Anna", "Rosa", "Timo"),
                System.getProperty("screenshots") == null ? 3 : THINGS);
        try (Chromium chromium = new Chromium()) {
            Screen mediator =
                    chromium.screen(Chromium.DESKTOP, true).alsoTranslated().signIn(family.mediator());
            Screen pia = chromium.screen(Chromium.DESKTOP, true)
                    .alsoTranslated()
                    .open(name(mediator))
                    .inspect("paper-invitation");
            pia.press("I am Pia").follow("Go to the estate");
            family.naming("Anna", "Timo", "mother").withOrganiser("Lou", OrganiserFact.Task.LISTER);
            family.allJoined().opened().member("Anna").seal(Map.of("Lamp", 9, "Quilt", 3));
            mediator.tab("People")
                    .inspect("paper-people")
                    .follow("Share the work")
                    .inspect("paper-organisers");
            mediator.tab("People").follow("Taking part on paper").inspect("paper-list");
            mediator.open(Family.testSite()).unfold("One link").inspect("paper-home");
            Reply form = family.mediator().get("paper").follow("Print the form for Rosa");
            keep("form", form.bytes());

            typeIn(pia, family.mediator().formCode());
            pia.inspect("paper-check")
                    .page
                    .locator("#prices .price .option:first-of-type input")
                    .all()
                    .forEach(Locator::check);
            pia.press("Hand in my answers").follow("Print what was entered").inspect("paper-entered");
            keep("entered", pia.page.pdf());
            assertThat(pia.texts(".receipt .code")).hasSize(1);
            assertThat(pia.texts(".entered:has(h2:text-is('Treasured')) li")).containsExactly("1. Piano", "2. Lamp");

            Screen anna = chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.member("Anna"));
            anna.follow("Continue")
                    .inspect("paper-asked")
                    .press("I will act for Timo")
                    .press("Act for Timo");
            family.divided().shared();
            anna.tab("Overview").tab("Division").follow("Give things back").inspect("paper-hand-back");
            anna.page.getByText("Tick all").click();
            assertThat(anna.press("Give these back").texts("#own h3")).isEmpty();
            anna.leaving(() -> anna.page.getByText("Change person").click()).inspect("paper-switch");

            pia.tab("Overview")
                    .tab("Division")
                    .follow("Print the result as a letter")
                    .inspect("paper-letter");
            keep("letter", pia.page.pdf());
            assertThat(Stream.of(mediator, pia, anna).flatMap(screen -> screen.faults().stream()))
                    .isEmpty();
        }
    }

    private static String name(Screen mediator) {
        return mediator.tab("People")
                .follow("Acting for an heir")
                .follow("Name someone to act for Rosa")
                .inspect("paper-naming")
                .type("If it is someone else", "Pia")
                .type("Why do they act for this heir", "carer")
                .press("Name this person")
                .texts("[data-link]")
                .get(0);
    }

    private static void typeIn(Screen pia, String code) {
        pia.tab("Overview")
                .inspect("paper-overview")
                .follow("Taking part on paper")
                .follow("Type in a paper form");
        pia.type("Which code", code).press("Continue");
        Keyboard keys = pia.page.keyboard();
        int rows = pia.texts("#things li").size();
        keys.type("53");
        keys.press("ArrowUp");
        // A key that means nothing keeps the cursor where it is.
        keys.type("x5" + "413 21".repeat(rows).substring(0, rows - 2));
        keys.type("1\n2\n33\n4\n");
        assertThat(pia.page.evaluate("document.activeElement.id")).isEqualTo("typical-1");
        assertThat(pia.texts(".keyed:not(#things) [data-says]").subList(0, 3))
                .containsExactly("1. Piano", "2. Lamp: Half as much", "3. Rug: A fifth as much");
        pia.inspect("paper-typing").press("Save and check");
    }

    private static void keep(String name, byte[] pdf) throws IOException {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            Files.write(Path.of(folder, "paper-" + name + ".pdf"), pdf);
        }
    }
}
