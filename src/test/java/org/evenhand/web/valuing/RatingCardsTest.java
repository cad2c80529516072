package org.evenhand.web.valuing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RatingCardsTest {

    @Test
    void aNumberIsShownOnlyWhereNoRatingSaysItAndOnlyADearThingGetsALargeCard() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withAppraised("Hose|Shed|15", "Rake|Shed|30", "Bench|Shed|299", "Car|Shed|300", "Pots|Shed|5")
                .allJoined()
                .opened();
        Member anna = family.member("Anna");
        Reply rated = anna.get("valuation").press("Not for me").ok();
        assertThat(rated.page().select("[data-lot] details[open]")).isEmpty();

        Reply typed = rated.press(
                        "Save",
                        Map.of(rated.page().select(".exact input").get(1).attr("name"), "7"))
                .ok();

        assertThat(typed.texts("[data-lot]:has(details[open]) h3")).containsExactly("Rake");
        assertThat(typed.texts(".dear h3")).containsExactly("Car");
    }
}
