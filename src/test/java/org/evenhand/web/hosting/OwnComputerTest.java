package org.evenhand.web.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnComputerTest {
    private final Family family = Family.start().withHeirs("Anna", "Ben").withItems("Piano", "Watch", "Lamp");

    @Test
    void aTicketLetsOneBrowserInOnceAndPassingTheComputerOnShutsItOut() {
        String ticket = OwnersBrowser.ticketLink();
        Visitor browser = family.mediator().browser();
        browser.get("/computer").expect(403);
        Reply page = browser.get(ticket).ok();
        new Visitor(ticket).get(ticket).expect(403);
        assertThat(page.press("Download a backup").ok().header("Content-Disposition"))
                .contains("evenhand-backup.zip");

        family.mediator().get("turn").press("Start taking turns").ok();
        page.press("Download a backup").expect(403);
    }

    @Test
    void everyLinkForSomeoneElseSaysThatItWorksOnlyHereAndHasNoCodeToScan() {
        Reply letters = family.mediator().get("people").press("Make ").ok();
        Reply leftovers = family.mediator()
                .get("recipients")
                .press("Add them", Map.of("name", "Tom"))
                .follow("Tom")
                .press("Make the link")
                .ok();
        for (Reply page : List.of(letters, leftovers)) {
            assertThat(page.texts(".only-here"))
                    .hasSameSizeAs(page.texts("[data-link]"))
                    .containsOnly(Texts.get("link_only_here"));
            assertThat(page.page().select(".qr")).isEmpty();
            assertThat(page.text()).doesNotContain("camera");
        }
        assertThat(Letters.to(family.email("Anna")))
                .isNotEmpty()
                .allMatch(mail -> mail.body().contains(Texts.get("mail_only_there")));
    }

    @Test
    void aCodeIsReadAsItWasWrittenDownAndEndsWithThePersonsLinks() {
        Member anna = family.allJoined().opened().member("Anna");
        Member phone = Member.returning("Anna", anna.personalLink());
        String code = anna.get("turn")
                .press("Start taking turns")
                .ok()
                .texts("#turn-code")
                .get(0);
        anna.browser().get(anna.personalLink()).expect(404);
        assertThat(anna.get("valuation/my-values.csv").expect(409).text()).contains(Texts.get("turn_no_download"));

        Reply nextPerson = anna.get("").press("End my turn").ok();
        anna.get("").expect(403);
        assertThat(nextPerson
                        .press("Continue", Map.of("code", "ABCD EFGH JKMN"))
                        .text())
                .contains(Texts.get("caution_unknown_code"));
        nextPerson
                .press(
                        "Continue",
                        Map.of(
                                "code",
                                code.toLowerCase(Locale.ROOT)
                                        .replace('0', 'o')
                                        .replace('1', 'l')
                                        .replace(' ', '-')))
                .ok();
        anna.get("").ok().press("End my turn").ok();

        phone.get("account").press("Make a new link").ok();
        anna.browser().get("/enter").press("Continue", Map.of("code", code));
        anna.get("").expect(403);
    }
}
