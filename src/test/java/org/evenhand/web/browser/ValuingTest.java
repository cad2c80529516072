package org.evenhand.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class ValuingTest {
    private static final int MOST_TABS = 60;
    private static final LocatorAssertions.ContainsTextOptions PATIENTLY =
            new LocatorAssertions.ContainsTextOptions().setTimeout(30_000);

    @Test
    void worksByKeyboardAloneAndWithoutJavaScript() {
        try (Chromium chromium = new Chromium()) {
            Family family = opened("Piano", "Clock", "Quilt");
            sealByKeyboard(chromium.screen(Chromium.DESKTOP, true), family.member("Anna"));
            sealByKeyboard(chromium.screen(Chromium.PHONE, false), family.member("Ben"));
        }
    }

    @Test
    void savesByItselfAndKeepsWhatWasTypedThroughADroppedConnection() {
        try (Chromium chromium = new Chromium()) {
            Member anna = opened("Piano", "Clock", "Quilt").member("Anna");
            Screen screen = chromium.screen(Chromium.PHONE, true).signIn(anna).tab("My answers");
            Locator saving = screen.page.locator(".saving");
            screen.rate("Piano", "Treasured").number("Clock", "250,0");
            assertThat(saving).containsText("Saved", PATIENTLY);
            assertThat(screen.card("Piano")).containsText("75% of all you want");
            assertThat(screen.page.locator(".count")).hasText("2 of 3 rated");

            screen.page.context().setOffline(true);
            screen.rate("Quilt", "Like it");
            assertThat(saving).containsText("No connection", PATIENTLY);
            screen.page.getByText("Check and hand in").click();
            assertThat(screen.card("Quilt").getByLabel("Like it")).isChecked();
            Assertions.assertThat(stored(anna)).isEqualTo("[750, 250, ]");

            // Even closing the page loses nothing.
            String address = screen.page.url();
            screen.open("about:blank").page.context().setOffline(false);
            screen.open(address);
            assertThat(saving).containsText("Saved", PATIENTLY);
            Assertions.assertThat(stored(anna)).isEqualTo("[750, 250, 30]");
            Assertions.assertThat(screen.page.evaluate("localStorage.length")).isEqualTo(0);
            Assertions.assertThat(screen.faults()).isEmpty();
        }
    }

    @Test
    void signingOutForgetsOnlyThatPersonsUnsentValues() {
        try (Chromium chromium = new Chromium()) {
            Member here = opened("Piano").member("Anna");
            Member elsewhere = opened("Piano").member("Anna");
            Screen screen = chromium.screen(Chromium.PHONE, true);
            screen.open(Family.testSite() + "/").cutOffAutosave();
            for (Member anna : List.of(elsewhere, here)) {
                screen.signIn(anna).tab("My answers").rate("Piano", "Treasured");
            }

            screen.tab("Anna (heir)");
            assertThat(screen.page.getByText("signing out would lose them")).isVisible();
            screen.press("Sign out").reconnect();

            Assertions.assertThat(screen.page.evaluate("localStorage.length")).isEqualTo(1);
            screen.signIn(elsewhere);
            assertThat(screen.page.locator("main")).containsText("are now saved", PATIENTLY);
            Assertions.assertThat(List.of(stored(elsewhere), stored(here))).containsExactly("[750]", "[]");
        }
    }

    @Test
    void worksInABrowserWithoutRequestSubmit() {
        try (Chromium chromium = new Chromium()) {
            Screen screen = chromium.screen(Chromium.PHONE, true);
            screen.page.addInitScript(
                    "delete HTMLFormElement.prototype.requestSubmit; delete SubmitEvent.prototype.submitter;");

            screen.signIn(opened("Piano").member("Anna")).tab("My answers");
            screen.rate("Piano", "Treasured").press("Check and hand in");
            assertThat(screen.page.locator("#wishes")).containsText("Piano");

            screen.signIn(Family.start().mediator()).tab("Things").follow("Add many at once");
            screen.page
                    .getByLabel("Or upload")
                    .setInputFiles(new FilePayload("list.csv", "text/csv", "Item,Room\nClock,Hall\n".getBytes(UTF_8)));
            screen.press("Preview this file").page.dispatchEvent("form[data-columns]", "change");
            screen.leaving(() -> screen.page.click("[data-needs-preview]"));
            Assertions.assertThat(screen.faults()).isEmpty();
        }
    }

    @Test
    void twoThousandItemsSaveAndSealWithAndWithoutJavaScript() {
        try (Chromium chromium = new Chromium()) {
            Family family = opened(IntStream.rangeClosed(1, 2_000)
                    .mapToObj(number -> "Thing " + number)
                    .toArray(String[]::new));
            for (String heir : new String[] {"Anna", "Ben"}) {
                Screen screen =
                        chromium.screen(Chromium.DESKTOP, heir.equals("Anna")).signIn(family.member(heir));
                screen.open(screen.page.url() + "/valuation?show=all");
                screen.page.locator(".exact input").evaluateAll("inputs => inputs.forEach(input => input.value = '3')");
                screen.number("Thing 2000", "6");
                screen.leaving(() -> screen.page.locator("button[value=check]").click());
                Assertions.assertThat(screen.page.locator("#wishes tbody tr").count())
                        .isEqualTo(2_000);
                assertThat(screen.page.locator("#wishes tbody th").first()).hasText("1. Thing 2000");
                screen.leaving(
                        () -> screen.page.locator("form[action$=seal] button").click());
                assertThat(screen.page.locator(".receipt")).containsText(heir + " handed in");
            }
        }
    }

    private static void sealByKeyboard(Screen screen, Member heir) {
        screen.open(heir.personalLink());
        enter(screen, "button:text('Go to the estate')");
        enter(screen, "a:text('Continue')");
        tabTo(screen, "[type=radio]");
        screen.page.keyboard().press("ArrowRight");
        screen.page.keyboard().press("ArrowRight");
        tabTo(screen, "[data-lot]:nth-child(2) summary");
        screen.page.keyboard().press("Enter");
        tabTo(screen, "[data-lot]:nth-child(2) .exact input");
        screen.page.keyboard().type("90");
        enter(screen, "button[value=check]");
        Assertions.assertThat(screen.texts("#wishes tbody tr")).containsExactly("1. Clock 75%", "2. Piano 25%");
        enter(screen, "button:text('Hand in my answers')");
        assertThat(screen.page.locator(".receipt")).containsText(heir.name() + " handed in");
    }

    private static void enter(Screen screen, String selector) {
        tabTo(screen, selector);
        screen.leaving(() -> screen.page.keyboard().press("Enter"));
    }

    private static void tabTo(Screen screen, String selector) {
        for (int presses = 0; screen.page.locator(selector + ":focus").count() == 0; presses++) {
            Assertions.assertThat(presses)
                    .as("presses of Tab to reach " + selector)
                    .isLessThan(MOST_TABS);
            screen.page.keyboard().press("Tab");
        }
    }

    private static String stored(Member heir) {
        return heir.get("valuation")
                .page()
                .select(".exact input")
                .eachAttr("value")
                .toString();
    }

    private static Family opened(String... items) {
        return Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(items)
                .allJoined()
                .opened();
    }
}
