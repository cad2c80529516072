package org.evenhand.web.reading;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.TestMail;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An organiser who reads English, and heirs who read Spanish, German and Chinese. */
@QuarkusTest
@Tag("slow")
class ThreeLanguagesStoryTest {
    private static final String ESTATE = "The old house";

    private final Family family = Family.start();

    private record Heir(Member member, Language language) {
        String says(String key, Object... arguments) {
            return language.say(key, arguments);
        }

        Reply press(Reply page, String key, Map<String, ?> fields) {
            return page.press(says(key).replaceAll("\\h", " "), fields).ok();
        }

        void answer(Map<String, ?> byItem) {
            Reply page = member.get("valuation?show=all");
            press(press(page, "check_title", Member.valueFields(page, byItem)), "check_seal", Map.of());
        }
    }

    @Test
    void eachGetsEveryPageAndEveryMailInTheirOwnLanguageWhoeverCausedIt() {
        family.mediator()
                .get("people")
                .press("Add this heir", Map.of("name", "Pablo", "email", family.email("Pablo"), "language", "es"))
                .ok();
        Map<String, String> links = family.withHeirs("Greta", "Wei")
                .withAppraised("Piano|Hall|900", "Clock|Hall|40.5", "Rug|Hall|20")
                .invite();
        assertThat(subjectsTo("Pablo")).containsExactly(language("es").say("mail_invitation_subject", ESTATE));

        // The organiser chose for Pablo, Greta's browser asks for her language, and Wei taps his.
        Heir pablo = join("Pablo", new Visitor(links.get("Pablo"), "en-US").get(links.get("Pablo")), "es");
        Heir greta = join("Greta", new Visitor(links.get("Greta"), "de-AT,en;q=0.5").get(links.get("Greta")), "de-AT");
        Heir wei =
                join("Wei", new Visitor(links.get("Wei")).get(links.get("Wei")).follow("简体中文"), "zh");
        List<Heir> heirs = List.of(pablo, greta, wei);
        family.opened();
        family.mediator().post("remind", Map.of()).ok();
        pablo.answer(Map.of("Piano", "12,5", "Clock", 1));
        greta.answer(Map.of("Clock", 9, "Rug", 1));
        wei.answer(Map.of("Rug", 9));
        family.divided().shared();

        Reply gift = pablo.member().get("offer?kind=gift");
        pablo.press(
                pablo.press(
                        gift,
                        "overview_go",
                        Map.of(
                                "lot",
                                gift.field("Piano").val(),
                                "to",
                                gift.field("Wei").val())),
                "offer_send",
                Map.of());
        wei.press(wei.member().get("allocation"), "review_agree", Map.of());
        assertThat(greta.member().get("allocation").text())
                .contains(greta.says("terms_language", Language.ENGLISH.locale()));
        greta.press(greta.member().get("allocation"), "review_object", Map.of("comment", "Das Klavier!"));
        family.finalized();

        for (Heir heir : heirs) {
            List<TestMail> mail = Letters.to(family.email(heir.member().name())).stream()
                    .filter(letter -> heir == pablo || !letter.body().contains("/invitation/"))
                    .toList();
            assertThat(mail)
                    .allMatch(letter -> letter.body()
                            .startsWith(heir.says("mail_greeting", heir.member().name())))
                    .map(TestMail::subject)
                    .containsAll(Stream.of("link", "opened", "reminder", "sealed", "shared", "adjusted", "final")
                            .map(letter -> heir.says("mail_" + letter + "_subject", ESTATE))
                            .toList());
            assertThat(heir.member().get("history").body())
                    .contains("Das Klavier!", heir.says("event_valuation_sealed", "Wei"));
        }
        assertThat(subjectsTo("Wei")).contains(wei.says("mail_proposed_subject", ESTATE));
        assertThat(subjectsTo(Family.MEDIATOR)).contains("The old house: an heir objects");
        theAgreementNamesTheVersionThatCounts(wei);
        VerifiedRecord.of(family.mediator());
    }

    private void theAgreementNamesTheVersionThatCounts(Heir wei) {
        Reply papers = wei.member().get("papers");
        assertThat(withoutSpaces(Legible.text(
                        papers.follow(wei.says("papers_translation")).bytes())))
                .contains(withoutSpaces(wei.says("agreement_translated", Language.ENGLISH.locale())))
                .doesNotContain("�");
        assertThat(withoutSpaces(
                        Legible.text(papers.follow(wei.says("papers_pdf_that_counts", Language.ENGLISH.locale()))
                                .bytes())))
                .contains(withoutSpaces("This version, in English, is the one that counts."));
    }

    private Heir join(String name, Reply invitation, String tag) {
        Language language = language(tag);
        assertThat(invitation.page().expectFirst("html").attr("lang")).isEqualTo(tag);
        Reply welcome = invitation.press(
                language.say("invitation_button", name).replaceAll("\\h", " "), Map.of("email", family.email(name)));
        return new Heir(Member.welcomed(name, welcome.visitor(), welcome), language);
    }

    private List<String> subjectsTo(String name) {
        return Letters.to(family.email(name)).stream().map(TestMail::subject).toList();
    }

    private static Language language(String tag) {
        return Languages.find(tag).orElseThrow();
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s", "");
    }
}
