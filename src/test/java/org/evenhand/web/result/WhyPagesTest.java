package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What an heir is told about the favourites that do not come to them. */
@QuarkusTest
@Tag("slow")
class WhyPagesTest {

    @Test
    void eachHeirSeesTheFavouritesThatTheyGetAndThenWhyNotTheOthers() {
        Family family = SmallFamily.sealed(Family.testSite()).divided().shared();

        assertThat(favourites(family, "Ben"))
                .containsExactly(
                        "Watch Comes to you", "Lamp Comes to you", "Piano Goes to: Anna " + Texts.get("why_less_fair"));
        assertThat(family.member("Ben").get("explanation").texts("#wishes .why"))
                .containsExactly(Texts.get("why_less_fair"));
        assertThat(favourites(family, Family.MEDIATOR)).isEmpty();
        assertThat(favourites(family, SmallFamily.AUDITOR)).isEmpty();

        family.join("Ben", family.reinvite("Ben"));
        assertThat(favourites(family, "Ben")).isEmpty();
    }

    @Test
    void theLoserOfATieIsToldThatItWasTheDraw() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Letters")
                .allJoined()
                .opened();
        List.of("Anna", "Ben").forEach(heir -> family.member(heir).seal(Map.of("Letters", 30)));
        family.divided().shared();

        assertThat(Stream.of("Anna", "Ben")
                        .flatMap(heir -> family.member(heir).get("allocation").texts(".why").stream()))
                .containsExactly(Texts.get("why_draw"));
    }

    @Test
    void anHeirsOwnLimitIsNamedWhereItIsTheReason() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withAppraised("Painting|Hall|8000", "Green sofa|Hall|100", "Red sofa|Hall|100")
                .withRules(Map.of("settlement", "true"))
                .allJoined()
                .opened();
        Member anna = family.member("Anna");
        anna.withRoomForOnly(1, "Green sofa", "Red sofa").ok();
        anna.post("valuation/limits/pay", Map.of("pay", "0")).ok();
        anna.seal(Map.of("Painting", 30, "Green sofa", 10, "Red sofa", 3));
        family.member("Ben").seal(Map.of("Painting", 30));
        family.divided().shared();

        assertThat(favourites(family, "Anna"))
                .containsExactly(
                        "Green sofa Comes to you",
                        "Painting Goes to: Ben " + Texts.get("why_beyond_pay_limit"),
                        "Red sofa Goes to: Nobody (a leftover) " + Texts.get("why_no_room"));
    }

    @Test
    void aFavouriteThatWasGivenAwayIsNotPutDownToFairness() {
        Family family = SmallFamily.sealed(Family.testSite()).divided().shared();
        Reply form = family.mediator().get("proposals");
        form.press(
                        "Ask the heirs",
                        Map.of(
                                "lot",
                                form.option("lot", "Lamp"),
                                "to",
                                form.option("to", "Anna"),
                                "reason",
                                "It lights the piano."))
                .ok();
        List.of("Anna", "Ben")
                .forEach(heir -> family.member(heir)
                        .get("allocation")
                        .press("Agree to this change")
                        .ok());

        assertThat(favourites(family, "Ben")).contains("Lamp Goes to: Anna " + Texts.get("why_changed"));
        assertThat(favourites(family, "Anna")).contains("Lamp Comes to you");
    }

    private static List<String> favourites(Family family, String name) {
        return family.member(name).get("allocation").ok().texts("#favourites li");
    }
}
