package org.evenhand.web.reading;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Tag("slow")
class OwnLanguageTest {
    private static final Language GERMAN = Languages.find("de").orElseThrow();

    @Test
    void oneLinkChangesThePageThatItIsOnAndEveryLaterOneOnAnyDevice() {
        Member mediator = Family.start().mediator();

        Reply rules = mediator.get("rules").follow("Deutsch").ok();

        assertThat(rules.address().getPath()).endsWith("/rules");
        assertThat(rules.texts("h1")).containsExactly(GERMAN.say("tab_rules"));
        assertThat(mediator.browser().get("/nothing").texts("h1")).containsExactly(GERMAN.say("error_not_found_title"));
        assertThat(new Visitor(mediator.personalLink(), "fr")
                        .get(mediator.personalLink())
                        .texts("h1"))
                .containsExactly(GERMAN.say("return_title", Family.MEDIATOR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org", "/%5Cexample.org", "https://example.org", "/%09/example.org", ""})
    void theLinkLeadsNowhereButToThisSite(String back) {
        Reply page =
                new Visitor(Family.testSite()).get("/language/es?back=" + back).ok();

        assertThat(page.address().toString()).isEqualTo(Family.testSite() + "/");
    }

    @Test
    void anAmountIsReadAndShownAsItsTypistWritesIt() {
        Member mediator = Family.start().mediator();
        Reply form = mediator.get("new-item").follow("Deutsch");
        String save = GERMAN.say("item_save_finish");

        Reply asked =
                form.press(save, Map.of("name", "Uhr", "appraisal", "1,200")).refused();
        assertThat(asked.errorAt("appraisal")).contains("1,200", "1200");
        asked.press(save, Map.of("appraisal", "1.200")).ok();
        Reply lamp = mediator.get("new-item")
                .press(save, Map.of("name", "Lampe", "appraisal", "12,5"))
                .follow("Lampe");
        assertThat(lamp.value("appraisal")).isEqualTo("12,50");

        // A field that was left alone does not undo what was typed in English since.
        mediator.get("items")
                .follow("English")
                .follow("Lampe")
                .press("Save", Map.of("appraisal", "13.75"))
                .ok();
        lamp.press(lamp.page().expectFirst("form:has(#appraisal) button").text(), Map.of("room", "Flur"))
                .ok();
        assertThat(mediator.get("items").texts(".card"))
                .containsExactlyInAnyOrder("Uhr Price: $1,200", "Lampe Price: $13.75");
    }

    @Test
    void anHeirInvitedInSpanishGetsTheNumbersOfHisOwnCountry() {
        Family family = Family.start();
        family.mediator()
                .get("people")
                .press("Add this heir", Map.of("name", "Pablo", "language", "es"))
                .ok();
        String link = family.withHeirs("Ben")
                .withAppraised("Piano|Hall|1200.5")
                .invite()
                .get("Pablo");
        Visitor browser = new Visitor(link, "es-MX,es;q=0.9");

        Member pablo = Member.welcomed("Pablo", browser, browser.get(link).press("Soy Pablo"));

        assertThat(pablo.get("items").text()).contains("1,200.50");
    }

    @Test
    void aNewEstateStartsInTheCurrencyOfTheBrowsersCountry() {
        Map.of("de-DE,de", "EUR", "en-GB", "GBP", "es-419,fr", "USD", "en-AQ", "USD")
                .forEach((asked, currency) -> assertThat(new Visitor(Family.testSite(), asked)
                                .get("/new")
                                .page()
                                .expectFirst("#currency [selected]")
                                .val())
                        .as(asked)
                        .isEqualTo(currency));
    }

    @Test
    void anOwnNumberComesBackWithItsCommaAndCountsAsUntouched() {
        Member anna = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Piano", "Rug")
                .allJoined()
                .opened()
                .member("Anna");
        anna.value(Map.of("Piano", "12.5"));
        Reply german = anna.get("valuation").follow("Deutsch");
        assertThat(german.page().expectFirst(".exact input").val()).isEqualTo("12,5");
        assertThat(anna.get("valuation/my-values.csv").body()).contains(";12,5");

        anna.get("").follow("English");
        anna.rate(Map.of("Piano", "Love it"));
        german.press(GERMAN.say("check_title")).ok();

        assertThat(anna.ratings()).containsEntry("Piano", "Love it");
        assertThat(anna.get("valuation").page().select(".card .conflict")).isEmpty();
    }

    @Test
    void aSheetFromAnyLanguageUploadsInAnother() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Piano", "Clock", "Rug", "6 x Chair")
                .withRules(Map.of("settlement", "true"))
                .allJoined()
                .opened();
        Member anna = family.member("Anna");
        Member ben = family.member("Ben");
        anna.rate(Map.of(
                "Piano", "Treasured", "Clock", "If nobody else wants it", "Rug", "Love it", ".*Chair.*", "Like it"));
        anna.pick("Piano", "Rug");
        anna.takingAtMost("Chair", 2).payingAtMost("12.50").withRoomForOnly(1, "Piano", "Rug");
        String english = anna.get("valuation/my-values.csv").body();

        for (Language language : Languages.all()) {
            anna.get("").follow(language.name());
            assertThat(anna.get("valuation/my-values.csv").body())
                    .contains(language.say("heading_answer"), language.say("rating_4"));
            for (String format : List.of("csv", "xlsx")) {
                byte[] sheet = anna.get("valuation/my-values." + format).bytes();
                ben.rate(Map.of("Piano", "Not for me", "Clock", "Not for me"));
                ben.payingAtMost(1).takingAtMost("Chair", 1);
                ben.get("valuation/sheet")
                        .press("Upload my answers", Map.of("file", sheet))
                        .ok();
                assertThat(ben.get("valuation/my-values.csv").body())
                        .as(language.tag())
                        .isEqualTo(english);
            }
        }
    }

    @Test
    void aPaperHeirGetsHerFormAndHerLetterOfInvitationInHerLanguage() {
        Family family = Family.start().withHeirs("Ben").withItems("Piano");
        Member mediator = family.mediator();
        mediator.get("people")
                .press("Add this heir", Map.of("name", "Greta", "language", "de"))
                .ok();

        assertThat(mediator.get("people").press("Make ").texts(".letter [lang=de]"))
                .singleElement()
                .asString()
                .startsWith(GERMAN.say("letters_text", Family.MEDIATOR, "The old house"));
        assertThat(Legible.text(family.opened()
                        .mediator()
                        .get("paper")
                        .follow("Print the form for Greta")
                        .bytes()))
                .contains(GERMAN.say("pen_form_title", "Greta"));

        Member pia = family.withProxy("Greta", "Pia", "carer");
        Reply entered = pia.get("valuation/paper/entered");
        assertThat(entered.texts("h1")).containsExactly(GERMAN.say("pen_entered_title", "Greta"));
        assertThat(entered.follow("Français")
                        .follow("Español")
                        .page()
                        .expectFirst("html")
                        .attr("lang"))
                .isEqualTo("es");
        assertThat(pia.get("").texts("h1")).containsExactly("Overview");
    }

    @Test
    void theAgreementCountsInTheFoundersLanguageUnlessAnotherIsChosenBeforeTheHeirsSeeTheDivision() {
        Visitor browser = new Visitor(Family.testSite(), "de");
        Member founder = Member.welcomed(
                "Mia",
                browser,
                browser.get("/new").press(GERMAN.say("create_button"), Map.of("name", "Haus", "mediator", "Mia")));
        assertThat(founder.get("wording").page().select("#language [selected]").val())
                .isEqualTo("de");

        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Piano")
                .allJoined()
                .opened();
        family.mediator().get("wording").press("Save", Map.of("language", "fr")).ok();
        Reply leftOpen = family.mediator().get("wording");
        family.member("Anna").seal(Map.of("Piano", 1));
        family.divided().shared();

        assertThat(leftOpen.press("Save", Map.of("language", "es")).refused().text())
                .contains("can no longer be changed");
        assertThat(family.member("Anna").get("allocation").texts("#terms li"))
                .anyMatch(term -> term.startsWith("The version of the agreement in French is the one that counts."));
        assertThat(VerifiedRecord.of(family.finalized().mediator()).json())
                .asString()
                .contains("agreement.language-chosen");
    }

    @Test
    void eachStepLeadsToASectionOfAGuideThatExists() {
        Family family =
                Family.start().withHeirs("Anna", "Ben").withItems("Piano").allJoined();
        assertThat(List.of(
                        helpOn(family.mediator(), "import"),
                        helpOn(family.mediator(), ""),
                        helpOn(family.member("Anna"), "items")))
                .containsExactly("If you already have a list", "The five steps", "Joining");
        Member anna = family.opened().member("Anna");
        assertThat(List.of(
                        helpOn(anna, "valuation"), helpOn(anna, "valuation/limits"), helpOn(anna, "valuation/check")))
                .containsExactly(
                        "Saying what the things mean to you",
                        "If you are short of room or money",
                        "Handing in your answers");
    }

    private static String helpOn(Member member, String page) {
        String[] link =
                member.get(page).page().expectFirst(".help a").attr("href").split("#");
        return member.browser()
                .get(link[0])
                .ok()
                .page()
                .expectFirst("#" + link[1] + " h2")
                .text();
    }
}
