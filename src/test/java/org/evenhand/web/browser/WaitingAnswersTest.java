package org.evenhand.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rating with scripts, on a line that drops and on more than one device. */
@QuarkusTest
@Tag("slow")
class WaitingAnswersTest extends OnAPhone {
    private static final String AUTOSAVE = "**/autosave";

    private final Family family = SmallFamily.listing(Family.testSite()).opened();
    private final Member anna = family.member("Anna");

    @BeforeEach
    void openHerValues() {
        signIn(anna).tab("My answers");
    }

    @Test
    void sealingWaitsForWhatWasRatedOfflineAndThenShowsIt() {
        anna.value(Map.of("Piano", 750));
        phone.cutOffAutosave();
        phone.rate("Lamp", "Love it").open("about:blank").open(address("valuation/check"));

        page.getByText("Hand in my answers").click();
        assertThat(page.locator("main")).containsText("some of your answers on this device are not saved yet");
        phone.inspect("seal-waits");
        Assertions.assertThat(anna.get("receipts").texts(".receipt")).isEmpty();

        phone.reconnect();
        assertThat(page.locator("main")).containsText("now saved", PATIENTLY);
        assertThat(page.locator("#wishes")).containsText("Lamp");
        page.waitForLoadState();
        phone.press("Hand in my answers");
        assertThat(page.locator(".receipt")).containsText("Anna handed in", PATIENTLY);
        Assertions.assertThat(anna.get("valuation/check").text())
                .contains("This is what you have handed in", "2. Lamp");
    }

    @Test
    void anyPageSendsWhatWaitsAndAnOldAnswerDoesNotBeatANewerOne() {
        phone.cutOffAutosave();
        phone.rate("Piano", "If nobody else wants it").rate("Lamp", "Like it").open("about:blank");
        Reply laptop = anna.get("valuation");
        laptop.press("Save", Member.taps(laptop, Map.of("Piano", "Treasured"))).ok();

        phone.open(address("people")).reconnect();
        assertThat(page.locator(".stage")).containsText("two answers", PATIENTLY);
        Assertions.assertThat(anna.ratings()).isEqualTo(Map.of("Piano", "Treasured", "Lamp", "Like it"));

        phone.tab("My answers")
                .inspect("conflict-on-card")
                .press("Choose between them")
                .inspect("conflicts");
        phone.tick("If nobody else wants it").press("Keep what I chose");
        Assertions.assertThat(anna.ratings()).containsEntry("Piano", "If nobody else wants it");
    }

    @Test
    void aPageLeftOpenAsksAboutATrueConflictOnly() {
        anna.value(Map.of("Piano", 750, "Watch", 150));
        phone.rate("Piano", "Like it").rate("Lamp", "Like it");
        assertThat(phone.card("Piano")).containsText("“Treasured” and “Like it”", PATIENTLY);
        assertThat(phone.card("Piano").getByLabel("Treasured")).isChecked();

        phone.rate("Piano", "Like it").press("Check and hand in");
        Assertions.assertThat(anna.ratings())
                .isEqualTo(Map.of("Piano", "Like it", "Watch", "Love it", "Lamp", "Like it"));
    }

    @Test
    void aNumberTypedSlowlyLeavesNoPartOfItselfBehind() {
        phone.rate("Piano", "Love it");
        Locator number = phone.numberField("Piano");
        number.fill("1,5");
        assertThat(page.locator(".saving")).containsText("Saved", PATIENTLY);
        number.pressSequentially("00");
        assertThat(page.locator(".saving")).containsText("check the numbers", PATIENTLY);
        Assertions.assertThat(anna.ratings()).isEqualTo(Map.of("Piano", "Love it"));

        phone.open(address("valuation/check"));
        assertThat(page.locator("main")).containsText("What you typed for Piano, “1,500”, was not saved");
        phone.inspect("unread-number")
                .follow("Correct it")
                .number("Piano", "1500")
                .press("Check and hand in");
        phone.press("Hand in my answers");
        Assertions.assertThat(
                        anna.get("valuation").page().expectFirst(".exact input").val())
                .isEqualTo("1500");
    }

    @Test
    void theHeaderStopsSayingThatThereIsNothingToDo() {
        anna.seal(Map.of("Piano", 750));
        phone.leaving(page::reload);
        assertThat(page.locator("header")).containsText("There is nothing to do");
        phone.rate("Lamp", "Like it");
        assertThat(page.locator("header")).containsText("Hand them in again, or the changes will not count", PATIENTLY);
    }

    @Test
    void aBusyServerIsNotTakenForSigningOut() {
        page.route(AUTOSAVE, route -> route.fulfill(new Route.FulfillOptions().setStatus(429)));
        phone.rate("Lamp", "Like it");
        assertThat(page.locator(".saving")).containsText("Evenhand is busy", PATIENTLY);
        page.unroute(AUTOSAVE);
        assertThat(page.locator(".saving")).containsText("Saved", PATIENTLY);
    }

    @Test
    void aTickAfterSigningOutSaysSo() {
        anna.seal(SmallFamily.ANNAS);
        family.divided().shared().finalized();
        phone.open(address("pick-up"));
        anna.post("account/link", Map.of()).ok();
        page.locator("[type=checkbox]").first().click();
        assertThat(page.locator(".saving")).containsText("you are signed out", PATIENTLY);
    }

    @Test
    void whatTheSecondReleaseLeftOnADeviceIsSentWithoutReplacingAnything() {
        anna.value(Map.of("Piano", 750));
        page.evaluate("""
                () => {
                  const lots = [...document.querySelectorAll('[data-lot]')].map((card) => [card.dataset.lot, '30']);
                  const key = 'unsent-' + document.querySelector('[data-storage]').dataset.storage;
                  localStorage.setItem(key, JSON.stringify(Object.fromEntries(lots)));
                }""");
        phone.tab("People");
        assertThat(page.locator(".stage")).containsText("two answers", PATIENTLY);
        Assertions.assertThat(anna.ratings())
                .isEqualTo(Map.of("Piano", "Treasured", "Watch", "Like it", "Lamp", "Like it"));
    }

    private String address(String within) {
        return Family.testSite() + anna.base() + "/" + within;
    }
}
