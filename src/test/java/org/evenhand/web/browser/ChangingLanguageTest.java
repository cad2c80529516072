package org.evenhand.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.assertj.core.api.Assertions;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.SmallFamily;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Tag("slow")
class ChangingLanguageTest extends OnAPhone {
    @Test
    void theFormForANewEstateKeepsWhatWasTypedAndThenForgetsIt() {
        signIn(Family.start().mediator()).open(Family.testSite() + "/new").type("Name of the estate", "Mamas Haus");

        changeTo("de");

        assertThat(page.locator("#name")).hasValue("Mamas Haus");
        Assertions.assertThat(page.evaluate("JSON.stringify(sessionStorage)").toString())
                .doesNotContain("Mamas");
    }

    @Test
    void aNumberThatCouldNotBeReadIsExplainedAgainInTheNewLanguage() {
        signIn(SmallFamily.listing(Family.testSite()).opened().member("Anna"))
                .tab("My answers")
                .number("Piano", "1,125");
        assertThat(phone.card("Piano")).containsText("can be read in two ways", PATIENTLY);

        changeTo("de");

        assertThat(phone.card("Piano")).containsText("auf zwei Arten lesen", PATIENTLY);
        assertThat(phone.numberField("Piano")).hasValue("1,125");
    }

    /** These pages cannot be asked for again, so {@link Screen#alsoTranslated} passes them over. */
    @ParameterizedTest
    @ValueSource(strings = {"de", "zh"})
    void pagesThatAnswerAFormFitAPhone(String code) {
        Language language = Languages.find(code).orElseThrow();
        Member mediator = Family.start().withHeirs("Anna", "Ben").mediator();
        signIn(mediator);
        changeTo(code);

        phone.open(Family.testSite() + mediator.base() + "/import");
        page.locator("textarea").fill("Name\tPreis\nKaffeeservice Meißen\t150-300\nNähmaschine\t240,50");
        phone.press(language.say("import_lines_button")).inspect(code + "-preview");
        page.locator("input[name^=appraisal]:not([type=hidden])").fill(language.hasDecimalComma() ? "1.300" : "1,300");
        phone.press(language.say("preview_button"));
        assertThat(page.locator("main")).containsText(language.hasDecimalComma() ? "1.300" : "1,300");
        assertThat(page.locator(".errors")).hasCount(0);

        phone.open(Family.testSite() + mediator.base() + "/people")
                .press(language.say("invite_button", 2))
                .inspect(code + "-letters");
        phone.open(Family.testSite() + "/new")
                .press(language.say("create_button"))
                .inspect(code + "-create-refused")
                .type(language.say("create_name"), "Mamas Haus")
                .type(language.say("create_mediator"), "Jördis")
                .press(language.say("create_button"))
                .inspect(code + "-personal-link");
    }

    private void changeTo(String code) {
        phone.leaving(() -> page.click("#languages a[lang=" + code + "]"));
    }
}
