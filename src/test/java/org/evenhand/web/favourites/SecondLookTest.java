package org.evenhand.web.favourites;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Picking favourites and saying how much they mean, through the pages and without scripts. */
@QuarkusTest
@Tag("slow")
class SecondLookTest {
    private static final Map<String, String> RATINGS = Map.of(
            "Letters",
            "Treasured",
            "Clock",
            "Treasured",
            "Quilt",
            "Love it",
            "Rod",
            "Like it",
            "Toolbox",
            "Like it",
            "Bicycle",
            "Like it",
            "Chess set",
            "Like it",
            "Hose",
            "If nobody else wants it",
            "Bed",
            "Not for me");

    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withAuditor(SmallFamily.AUDITOR)
            .withItems("Letters", "Clock", "Quilt", "Rod", "Toolbox", "Bicycle", "Chess set", "Hose", "Bed")
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");

    @Test
    void whatTheHeirSaidIsReadBackAndCanBeCorrectedThere() {
        anna.rate(RATINGS);
        Reply check = weighed(anna.pick("Letters", "Clock"));

        assertThat(check.texts("#favourites li"))
                .containsExactly("Letters What matters most to you", "Clock Half as much");
        assertThat(check.texts("#read-back p"))
                .containsExactly(
                        "“Letters” means about 5 times as much to you as “Quilt”.",
                        "“Letters” means about 5 times as much to you as all 4 things that you rated “Like it”, taken together.");
        assertThat(check.texts("#wishes tbody tr"))
                .startsWith("1. Letters 52.6%", "2. Clock 26.3%", "3. Quilt 10.5%", "4. Rod 2.6%");

        Reply corrected = check.press("It means less").ok();
        assertThat(corrected.texts("#read-back p"))
                .last()
                .isEqualTo(check.texts("#read-back p").get(1));
        assertThat(corrected.texts("#read-back p"))
                .first()
                .asString()
                .contains("about 8 times as much to you as “Quilt”");
        assertThat(check.press("They mean more").text()).contains("changed on another page", "about 8 times");
    }

    @Test
    void admittingToLikeSmallThingsDoesNotCostTheLetters() {
        anna.rate(RATINGS);
        weighed(anna.pick("Letters", "Clock")).press("Hand in my answers").ok();
        ben.rate(Map.of(
                        "Letters",
                        "Treasured",
                        "Clock",
                        "Treasured",
                        "Hose",
                        "If nobody else wants it",
                        "Bed",
                        "If nobody else wants it"))
                .press("Hand in my answers")
                .ok();

        Reply result = family.divided().shared().member("Anna").get("allocation");
        assertThat(result.texts("#own h3")).startsWith("Letters");
        assertThat(result.texts("#summary p")).startsWith("One of your 2 favourites comes to you.");
        assertThat(result.texts("#favourites strong, .why"))
                .containsExactly("Letters", "Clock", Texts.get("why_less_fair"));
        assertThat(ben.get("allocation").texts("#own h3")).contains("Clock", "Bed");
        assertThat(ben.get("allocation").texts("#leftovers h3")).contains("Bed").doesNotContain("Clock");
        assertThat(result.texts("#unwanted h3")).isEmpty();
        assertThat(SmallFamily.audited(family.finalized()).checked())
                .contains(Texts.get("verify_ok_proved"), Texts.get("verify_ok_leftovers"));
    }

    @Test
    void aGuessCountsAsItsWordsSayAndStaysWhenAnotherRatingIsCorrected() {
        anna.rate(Map.of(
                "Letters", "Treasured", "Clock", "Love it", "Rod", "Like it", "Hose", "Like it", "Bed", "Like it"));
        Reply typical = anna.pick("Letters", "Bed").press("Next").ok();
        assertThat(typical.texts("option[value='']")).startsWith("Half as much (a guess)");

        Reply check = typical.press("Next").ok();
        assertThat(check.texts("#read-back p"))
                .containsExactly(
                        "“Letters” means about 2 times as much to you as “Clock”.",
                        "“Letters” means about 5 times as much to you as the 2 other things that you rated “Like it”, taken together.");
        assertThat(check.press("They mean less").texts("#read-back p").get(0)).contains("about 2 times");
    }

    @Test
    void skippingIsPossibleAfterOneSentenceOnWhatItMayCost() {
        assertThat(anna.rate(RATINGS).texts("#second-look p")).containsExactly(Texts.get("look_cost"));
        Reply pick = anna.get("valuation").press("Pick my favourites").ok();
        assertThat(pick.text()).contains(Texts.get("look_cost")).doesNotContain("Bed");
        assertThat(pick.press("Next").refused().text()).contains("Choose at least one thing");

        assertThat(pick.press("Skip this").press("Hand in my answers").ok().texts(".receipt"))
                .hasSize(1);
        assertThat(ben.value(Map.of("Letters", 70, "Clock", 30, "Rod", 5)).texts("#second-look"))
                .isEmpty();
    }

    @Test
    void aShortListNeedsNoRatings() {
        Reply pick = anna.get("valuation").press("Pick my favourites").ok();
        Reply check = pick.press("Next", Member.picks(pick, "Quilt", "Bed"))
                .press("Next")
                .ok();

        assertThat(check.texts("#favourites li"))
                .containsExactly("Quilt What matters most to you", "Bed Nearly as much");
        Reply offered =
                check.press("I would take them if nobody else wants them").ok();
        assertThat(offered.texts("#spare li")).hasSize(7);
        assertThat(offered.press("Hand in my answers").ok().texts(".receipt")).hasSize(1);
    }

    @Test
    void theOrderFollowsTheButtonsAndTheAmounts() {
        Reply weigh = anna.pick("Letters", "Clock", "Quilt", "Rod");
        weigh = weigh.press(
                "Move up",
                Member.amounts(weigh, Map.of("2. Clock", "Half", "3. Quilt", "A fifth", "4. Rod", "A third")));

        assertThat(anna.get("valuation/check").texts("#favourites li"))
                .containsExactly(
                        "Clock What matters most to you",
                        "Letters Nearly as much",
                        "Rod A third as much",
                        "Quilt A fifth as much");
        weigh.press("Put first").ok();
        assertThat(anna.get("valuation/check").texts("#favourites strong"))
                .containsExactly("Rod", "Clock", "Letters", "Quilt");
    }

    @Test
    void aFavouriteThatIsNoLongerWantedLeavesAndTheOthersKeepTheirProportions() {
        Reply weigh = anna.pick("Letters", "Clock", "Quilt");
        weigh.press("Next", Member.amounts(weigh, Map.of("2. Clock", "A fifth", "3. Quilt", "A tenth")))
                .ok();
        assertThat(anna.get("valuation").texts(".favourite")).hasSize(3);

        assertThat(anna.rate(Map.of("Letters", "Not for me")).texts("#favourites li"))
                .containsExactly("Clock What matters most to you", "Quilt Half as much");
        assertThat(anna.rate(Map.of("Letters", "Treasured")).texts("#favourites li"))
                .as("after a slip of the finger")
                .containsExactly("Letters What matters most to you", "Clock A fifth as much", "Quilt A tenth as much");
    }

    @Test
    void aPageLeftOpenChangesOnlyWhatWasChangedOnIt() {
        anna.pick("Letters", "Clock");
        Reply phone = anna.get("valuation/favourites");
        Reply laptop = anna.pick("Quilt");
        Reply tablet = phone.press("Next", Member.picks(phone, "Rod")).ok();
        assertThat(tablet.texts(".means label")).containsExactly("2. Clock", "3. Quilt", "4. Rod");

        laptop.press("Next", Member.amounts(laptop, Map.of("2. Clock", "Half"))).ok();
        Reply conflict = tablet.press("Next", Member.amounts(tablet, Map.of("2. Clock", "A third")))
                .refused();
        assertThat(conflict.texts(".errors li")).singleElement().asString().contains("Half as much", "A third as much");
        tablet.press("Next", Member.amounts(tablet, Map.of("4. Rod", "A tenth")))
                .ok();
        assertThat(anna.get("valuation/check").texts("#favourites small")).contains("Half as much", "A tenth as much");

        anna.get("valuation/favourites/weigh").press("Move up").ok();
        assertThat(laptop.press("Next", Member.amounts(laptop, Map.of("3. Quilt", "A fifth")))
                        .refused()
                        .text())
                .contains("your first favourite was changed");
    }

    @Test
    void aThirteenthFavouriteIsRefusedAndTheTicksAreKept() {
        Member heir = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(Family.numbered(13))
                .allJoined()
                .opened()
                .member("Anna");
        Reply pick = heir.get("valuation/favourites");

        Reply refused =
                pick.press("Next", Member.picks(pick, Family.numbered(13))).refused();

        assertThat(refused.text()).contains("That makes 13 favourites");
        assertThat(refused.page().select("[checked]")).hasSize(13);
    }

    @Test
    void whatComesAfterClosingIsKeptAndSaidNotToCount() {
        anna.seal(Map.of("Clock", 1));
        Reply pick = anna.get("valuation/favourites");
        family.divided();

        assertThat(pick.press("Next", Member.picks(pick, "Quilt")).ok().text())
                .contains("saved, but it does not count", "1. Clock 100%");
    }

    @Test
    void smallValuesStayApartBesideATreasureOrThePageSaysThatTheyDoNot() {
        Map<String, Integer> small = Map.of("Rod", 2, "Toolbox", 5, "Bicycle", 10, "Chess set", 12, "Letters", 60_000);
        assertThat(anna.value(small).texts("#rounded")).isEmpty();
        anna.get("valuation/check").press("Hand in my answers").ok();
        assertThat(EstateRows.query("select points[4:7] from seal where estate_id = ?", family.estateId()))
                .containsExactly("{2,5,10,12}");

        assertThat(anna.value(Map.of("Clock", 60_000, "Quilt", 60_000)).texts("#rounded"))
                .singleElement()
                .asString()
                .contains("counts some of them as equal", "Rod; Toolbox; Bicycle; Chess set");
    }

    @Test
    void theSheetCarriesAllOfItOutAndInAgain() {
        anna.rate(RATINGS);
        Reply check = weighed(anna.pick("Letters", "Clock"));

        for (String format : List.of("csv", "xlsx")) {
            byte[] sheet = anna.get("valuation/my-values." + format).bytes();
            Reply copy = ben.get("valuation/sheet")
                    .press("Upload my answers", Map.of("file", sheet))
                    .ok();
            assertThat(copy.texts("#favourites li, #read-back p, #wishes tr, #spare li"))
                    .isEqualTo(check.texts("#favourites li, #read-back p, #wishes tr, #spare li"));
            assertThat(ben.ratings()).isEqualTo(RATINGS);
        }
        assertThat(anna.get("valuation/my-values.csv").body())
                .contains(
                        "Your value,Percent of your favourite",
                        "Letters,,Treasured,100,",
                        "Hose,,If nobody else wants it,,");
    }

    /** The clock is half as much as the letters, the quilt a fifth, and each thing that is liked a twentieth. */
    private static Reply weighed(Reply weigh) {
        Reply typical = weigh.press("Next", Member.amounts(weigh, Map.of("2. Clock", "Half")))
                .ok();
        assertThat(typical.texts(".means label")).containsExactly("Quilt", "Bicycle", "Toolbox");
        return typical.press(
                        "Next",
                        Member.amounts(
                                typical,
                                Map.of("Quilt", "A fifth", "Bicycle", "A twentieth", "Toolbox", "A twentieth")))
                .ok();
    }
}
