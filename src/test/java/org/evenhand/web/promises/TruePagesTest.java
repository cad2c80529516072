package org.evenhand.web.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A page says only what is true now. */
@QuarkusTest
@Tag("slow")
class TruePagesTest {
    @Test
    void wantingSomethingAfterSealingNothingIsPointedOut() {
        Member anna = SmallFamily.listing(Family.testSite()).opened().member("Anna");
        anna.value(Map.of("Lamp", 1)).press("Hand in “I want nothing”").ok();
        assertThat(nextStep(anna)).startsWith("Your answers are handed in");

        Reply check = anna.value(Map.of("Watch", 5));
        assertThat(nextStep(anna)).contains("have since rated some things");
        check.press("Hand in “I want nothing”").ok();
        assertThat(nextStep(anna)).startsWith("Your answers are handed in");
    }

    @Test
    void changesThatWereNeverSealedAreSaidNotToCount() {
        Family family = SmallFamily.sealed(Family.testSite());
        family.member("Anna").value(Map.of("Lamp", 99)).ok();
        family.divided();
        assertThat(family.member("Anna").get("valuation").text()).contains("those changes do not count");
        assertThat(family.member("Ben").get("valuation").text()).doesNotContain("do not count");
    }

    @Test
    void valuationOpensOnlyOnTheTermsThatWereShown() {
        Family family = SmallFamily.listing(Family.testSite());
        Reply leftOpen = family.mediator().get("open");
        family.withRules(Map.of("disclosure", "HEIRS"));
        Reply back = leftOpen.press("Ask for the answers").refused();
        assertThat(back.text()).contains("every heir who answered can see");
        back.press("Ask for the answers").ok();
    }

    @Test
    void aTickOnAPhotoThatWasNamedMeanwhileIsNotCalledSaved() {
        Member mediator = Family.start().mediator();
        mediator.post("camera", Map.of("photos", Pictures.jpeg(30, 20, Color.RED)))
                .ok();
        Reply leftOpen = mediator.get("naming");
        mediator.get("naming")
                .press(
                        "Save the names",
                        Map.of(leftOpen.page().expectFirst("[name^=name-]").attr("name"), "Desk"))
                .ok();
        assertThat(leftOpen.press(
                                "Save the names",
                                Map.of(leftOpen.field("Remove this photo").attr("name"), "yes"))
                        .refused()
                        .text())
                .contains("“Desk”", "was not removed");
    }

    @Test
    void sharesThatDoNotMakeAWholeAreNotCalledEqual() {
        Family family = Family.start().withHeirs("Anna", "Ben");
        Reply shares = family.mediator().get("shares");
        List<String> fields = shares.page().select("input[name^=share-]").eachAttr("name");
        shares.press("Save", Map.of(fields.get(0), "75%", fields.get(1), "25%")).ok();
        assertThat(family.withHeirs("Cleo")
                        .mediator()
                        .get("rules")
                        .texts("#rules li")
                        .get(0))
                .contains("do not make a whole");
    }

    @Test
    void aSheetOrALimitAfterClosingIsNoSuccess() {
        Family family = SmallFamily.sealed(Family.testSite());
        Reply sheet = family.member("Anna").get("valuation/sheet");
        Reply limits = family.member("Anna").get("valuation/limits");
        family.divided();
        for (Reply answer : List.of(
                sheet.press("Upload my answers", Map.of("file", "Item,Your value\nPiano,3\nLamp,1\n".getBytes(UTF_8))),
                limits.press("Limit this room", Map.of("room-most", 1)))) {
            assertThat(answer.texts(".success")).isEmpty();
            assertThat(answer.texts(".warning").get(0)).contains("does not count");
        }
    }

    @Test
    void aLimitOnPayingIsNotTakenWhereNobodyPays() {
        Member anna = SmallFamily.listing(Family.testSite()).opened().member("Anna");
        assertThat(anna.post("valuation/limits/pay", Map.of("pay", 50))
                        .refused()
                        .text())
                .contains("no use for a limit on paying");

        Reply read = anna.get("valuation/sheet")
                .press(
                        "Upload my answers",
                        Map.of("file", "Item,Your value,The most I could pay\nPiano,3,987\n".getBytes(UTF_8)));
        assertThat(read.texts(".warning").get(0)).contains("One answer was read", "limit on paying was left out");
        assertThat(anna.get("valuation/my-values.csv").body()).doesNotContain("987");
    }

    @Test
    void anotherCurrencyAsksBeforeItKeepsTheNumbers() {
        Member mediator = Family.start().withAppraised("Piano||600").mediator();
        Reply question = mediator.get("rules")
                .press("Save the rules", Map.of("currency", "JPY"))
                .refused();
        assertThat(question.text()).contains("$600 would become ¥600");
        assertThat(mediator.get("items").text()).contains("$600");

        question.press(
                        "Save the rules",
                        Map.of(question.field("Keep the numbers").attr("name"), "yes"))
                .ok();
        assertThat(mediator.get("items").text()).contains("¥600");
    }

    @Test
    void onlyWhatSoundsLikeMoneyIsFlaggedAndTheNoticeCanBeDismissed() {
        List<String> money = List.of(
                "Cash",
                "Cash in the safe",
                "Envelope of cash",
                "Savings account",
                "Savings (Halifax)",
                "Money from the car");
        List<String> things = List.of(
                "Johnny Cash records",
                "Signed photo of Johnny Cash",
                "Cash register",
                "Monopoly money",
                "Money management books",
                "Banknote album");
        Member mediator = Family.start()
                .withAppraised(Stream.concat(money.stream(), things.stream())
                        .map(name -> name + "|Hall|5")
                        .toArray(String[]::new))
                .mediator();
        assertThat(flagged(mediator.get("items"))).isEqualTo(money);

        Reply after = mediator.get("items").press("It is not money").ok();
        assertThat(flagged(after)).isEqualTo(money.subList(1, money.size()));
        assertThat(after.texts("h3")).contains("Cash");
    }

    @Test
    void aSearchLooksInEveryRoomAndChoosingARoomEndsIt() {
        Member anna = Family.start()
                .withHeirs("Anna", "Ben")
                .withAppraised(Stream.concat(
                                Stream.of(Family.numbered(20)).map(name -> name + "|Garage|"),
                                Stream.of("Piano|Parlour|"))
                        .toArray(String[]::new))
                .allJoined()
                .opened()
                .member("Anna");
        Reply found = anna.get("valuation").press("Show these", Map.of("search", "piano"));
        assertThat(found.texts("h3")).containsExactly("Piano");
        assertThat(found.press("Show these", Map.of("room", "Garage")).texts("h3"))
                .hasSize(20);
    }

    @Test
    void moneyFieldsAskForTheKeyboardWithDigits() {
        Family family = SmallFamily.listing(Family.testSite()).withRules(Map.of("settlement", "true"));
        assertThat(family.mediator()
                        .get("new-item")
                        .page()
                        .select("[inputmode=decimal]")
                        .eachAttr("name"))
                .containsExactly("appraisal");
        assertThat(family.mediator()
                        .get("rules")
                        .page()
                        .select("[inputmode=decimal]")
                        .eachAttr("name"))
                .containsExactly("money");
        assertThat(family.opened()
                        .member("Anna")
                        .get("valuation/limits")
                        .page()
                        .select("[inputmode=decimal]")
                        .eachAttr("name"))
                .containsExactly("pay");
    }

    @Test
    void addingMorePhotosGoesOnInTheSameRoom() {
        Member mediator = Family.start().mediator();
        mediator.get("camera")
                .press("Add these photos", Map.of("room", "Bed & bath", "photos", Pictures.jpeg(30, 20, Color.RED)))
                .ok();
        assertThat(mediator.get("naming").follow("Add more photos").value("room"))
                .isEqualTo("Bed & bath");
    }

    private static List<String> flagged(Reply items) {
        return items.texts(".cash > p").stream()
                .map(hint -> hint.substring(1, hint.indexOf('”')))
                .toList();
    }

    private static String nextStep(Member member) {
        return member.get("").texts(".next .lead").get(0);
    }
}
