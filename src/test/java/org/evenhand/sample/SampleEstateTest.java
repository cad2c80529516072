package org.evenhand.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SampleEstateTest {
    @Inject
    Demo demo;

    @Test
    void aNewcomerReachesAProvedDivisionByFollowingTheNextSteps() {
        Visitor newcomer = new Visitor(Family.testSite());
        Reply ways = newcomer.get("/").press("Try the sample estate").ok();

        Reply valuing = ways.follow("David")
                .press("Go to the estate")
                .follow("Continue")
                .ok();
        assertThat(valuing.page().select("[data-lot]:has(img)")).hasSize(15);
        Reply pick = valuing.press("Pick my favourites");
        pick.press("Next", Member.picks(pick, "Photo albums", "Upright piano"))
                .press("Next")
                .press("Next")
                .press("Hand in my answers")
                .ok();

        Reply dividing = ways.follow("Miriam")
                .press("Go to the estate")
                .follow("Continue")
                .press("End the answering")
                .ok();
        Reply divided = await().atMost(Duration.ofSeconds(90))
                .until(
                        () -> newcomer.get(dividing.address().toString()),
                        page -> !page.texts(".verdict").isEmpty());
        assertThat(divided.texts(".verdict.proved")).hasSize(1);
        assertThat(divided.texts("#unwanted h3")).contains("Exercise machine");
    }

    @Test
    void theFinishedSampleHasAResultWithQuantitiesLimitsAndMoney() {
        SampleEstate.WayIn way = demo.waysIntoFinished(UUID.randomUUID()).stream()
                .filter(each -> each.name().equals("Anna"))
                .findFirst()
                .orElseThrow();
        Member anna = Member.returning(
                way.name(), Family.testSite() + URI.create(way.link()).getPath());

        assertThat(anna.get("explanation").text()).contains("At most 4 of 6 Dining chairs");
        assertThat(Legible.text(anna.get("agreement.pdf").bytes()))
                .contains("The belongings of Rose Whitfield", "of 6 Dining chairs", "from the money in the estate");
    }
}
