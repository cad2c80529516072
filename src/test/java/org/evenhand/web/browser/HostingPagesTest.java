package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.SmallFamily;
import org.evenhand.web.hosting.OwnersBrowser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The pages of an estate that one of its heirs hosts. */
@QuarkusTest
@Tag("slow")
class HostingPagesTest {
    @Test
    void theyAreAccessibleAndFitAPhone() {
        Family family =
                Family.hostedByAnHeir(Family.testSite()).withHeirs("Ben").withItems("Piano", "Watch", "Lamp");
        String invitation = family.invite().get("Ben");
        try (Chromium chromium = new Chromium()) {
            Screen host = chromium.screen(Chromium.DESKTOP, true)
                    .alsoTranslated()
                    .open(OwnersBrowser.ticketLink())
                    .inspect("host-owner")
                    .signIn(family.mediator())
                    .tab("People")
                    .follow("Who can get into Evenhand’s computer")
                    .inspect("host-who");
            Screen ben = chromium.screen(Chromium.PHONE, true)
                    .alsoTranslated()
                    .open(invitation)
                    .inspect("host-invitation");
            ben.signIn(family.join("Ben", invitation));
            family.opened();
            ben.tab("Overview").tab("My answers").inspect("host-wait");
            family.mediator().seal(SmallFamily.ANNAS);
            ben.follow("Check again").inspect("host-rating");

            family.mediator()
                    .get("reopen")
                    .press("Reopen the list", Map.of("reason", "The attic."))
                    .ok();
            family.withItem(Map.of("name", "Letters", "photos", Pictures.jpeg(400, 300, Color.ORANGE)))
                    .opened();
            host.tab("Overview").follow("Continue").inspect("host-new");
            host.page.getByLabel("Letters").selectOption("As much as “Piano”");
            host.press("Hand in my answers");
            family.member("Ben").seal(SmallFamily.BENS);
            family.divided().shared().finalized();

            ben.tab("History")
                    .follow("Have the proof checked")
                    .type("Their name", "Nora")
                    .press("Ask the heirs")
                    .inspect("host-reader");
            family.join("Nora", ben.texts("[data-link]").get(0));
            ben.follow("Have the proof checked").inspect("host-opening");
            assertThat(Stream.of(host, ben).flatMap(screen -> screen.faults().stream()))
                    .isEmpty();
        }
    }
}
