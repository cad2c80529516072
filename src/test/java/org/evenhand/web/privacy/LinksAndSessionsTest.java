package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Tokens;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.record.Kind;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.TestMail;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinksAndSessionsTest {
    private static final Pattern PERSONAL_LINK = Pattern.compile("http\\S+/return/\\w+");

    @Inject
    People people;

    @Inject
    PersonalLinks links;

    @Test
    void everyRoleGetsALostLinkBackByMailOrFromAnotherDevice() {
        Family family = valuing(Family.start().withAuditor("Notary"));
        family.member("Anna").value(Map.of("Piano", 4_370_001)).ok();
        for (Member member : family.members()) {
            String address = family.email(member.name());
            browser()
                    .post("/lost-link", Map.of("email", address.toUpperCase(Locale.ROOT)))
                    .ok();
            String mailed = linksMailedTo(address).stream()
                    .filter(link -> !link.equals(member.personalLink()))
                    .toList()
                    .get(0);
            Visitor phone = signedIn(mailed);
            assertThat(phone.get(member.base()).ok().texts(".who").get(0)).contains(member.name());

            member.get("").expect(403);
            phone.get(member.personalLink()).expect(404);

            Visitor laptop = signedIn(mailed);
            String fresh = laptop.post(member.base() + "/account/link", Map.of("link-email", address))
                    .ok()
                    .texts("[data-link]")
                    .get(0);
            phone.get(member.base()).expect(403);
            phone.get(mailed).expect(404);
            laptop.get(member.base()).ok();
            if (member.name().equals("Anna")) {
                assertThat(signedIn(fresh).get(member.base() + "/valuation").body())
                        .contains("4370001");
            }
        }
    }

    @Test
    void aReinvitedHeirIsToldAndComesBackWithTheirSealStillCounting() {
        Family family = valuing(Family.start());
        family.member("Anna").seal(Map.of("Piano", 1));
        Member anna = family.join("Anna", family.reinvite("Anna"));

        assertThat(anna.get("").ok().texts("#heirs .done")).hasSize(1);
        assertThat(family.member("Ben").get("record.json").body()).contains(Kind.ACCESS_REINVITED.code());
        assertThat(Letters.to(family.email("Anna")))
                .map(TestMail::subject)
                .contains(Texts.get("mail_replaced_subject", "The old house"));
    }

    @Test
    void aNewLinkShutsOutWhoeverHeldTheOldOneEvenIfTheyLeftTheirAddress() {
        Family family = Family.start().withHeirs("Anna");
        String intruders = family.email("Intruder");
        Visitor intruder = browser();
        Reply claimingForm = intruder.get(family.invite().get("Anna"));
        String passedOn = claimingForm
                .press("I am ", Map.of("email", intruders))
                .ok()
                .texts("[data-link]")
                .get(0);
        String base = family.mediator().base();

        signedIn(passedOn).post(base + "/account/link", Map.of()).ok();

        intruder.get(base).expect(403);
        claimingForm.press("I am ").expect(410);
        assertThat(claimingForm.press("I am ", Map.of("email", intruders)).texts("[data-link]"))
                .isEmpty();
        intruder.get(base).expect(403);
        intruder.post("/lost-link", Map.of("email", intruders)).ok();
        assertThat(linksMailedTo(intruders)).containsExactly(passedOn);
    }

    @Test
    void aRequestThatWasWaitingWhenItsSessionEndedHasNoSay() {
        Family family = Family.start();
        Member mediator = family.mediator();
        String session = Probe.stranger(Family.testSite()).signIn(mediator.personalLink());
        Person asItWasRead = people.mediator(family.estateId());
        mediator.post("account/link", Map.of("link-email", family.email("New"))).ok();

        assertThatThrownBy(() -> links.setOwnEmail(asItWasRead, session, family.email("Intruder")))
                .isInstanceOf(NotAllowed.class);
        assertThatThrownBy(() -> links.replace(asItWasRead, session, "")).isInstanceOf(NotAllowed.class);
        links.mailTo(asItWasRead);
        assertThat(linksMailedTo(asItWasRead.ownEmail())).containsExactly(mediator.personalLink());
    }

    @Test
    void noSessionOutlivesTheLinkThatWasStartingIt() {
        Member mediator = Family.start().mediator();
        Probe stranger = Probe.stranger(Family.testSite());
        String path = URI.create(mediator.personalLink()).getPath();
        List<String> sessions = new CopyOnWriteArrayList<>();
        var hammering = CompletableFuture.runAsync(() -> AtOnce.times(6, () -> {
            for (var answer = stranger.post(path, Map.of());
                    answer.statusCode() == 303;
                    answer = stranger.post(path, Map.of())) {
                sessions.add(Probe.cookie(answer, Probe.SESSION_COOKIE));
            }
            return true;
        }));
        await().until(() -> !sessions.isEmpty());
        mediator.post("account/link", Map.of()).ok();
        hammering.join();

        assertThat(sessions)
                .allMatch(session ->
                        stranger.withSession(session).get(mediator.base()).statusCode() == 403);
    }

    @Test
    void aRecoveredMediatorKeepsNeitherTheOldAddressNorTheOldValues() {
        for (boolean inherits : List.of(false, true)) {
            Family family = valuing(new Family(Family.testSite(), inherits));
            Member before = family.mediator();
            if (inherits) {
                before.seal(Map.of("Piano", 4_370_001));
            }
            Visitor recovered = signedIn(links.recoverMediator(family.estateId()));

            before.get("").expect(403);
            recovered.get(before.base() + "/close").ok();
            assertThat(recovered.get(before.base() + "/valuation").body()).doesNotContain("4370001");
            assertThat(people.withOwnEmail(family.email(Family.MEDIATOR))).isEmpty();
        }
    }

    @Test
    void aTabLeftOpenCannotWriteIntoTheNextHeirsDraft() {
        Family family = valuing(Family.start());
        Member anna = family.member("Anna");
        Reply tab = anna.get("valuation");
        Map<String, Object> typed = Member.valueFields(tab, Map.of("Piano", 4_370_001));
        anna.browser().post(family.member("Ben").personalLink(), Map.of()).ok();
        String before = new EstateRows(family.estateId()).digest();

        tab.press("Check and hand in", typed).expect(403);
        Map<String, Object> autosave = new HashMap<>(typed);
        autosave.put("as", tab.value("as"));
        anna.post("valuation/autosave", autosave).expect(403);

        assertThat(new EstateRows(family.estateId()).digest()).isEqualTo(before);
        assertThat(anna.get("valuation").page().expectFirst("[data-storage]").attr("data-storage"))
                .as("where the browser keeps unsent values")
                .isNotEqualTo(tab.page().expectFirst("[data-storage]").attr("data-storage"));
    }

    @Test
    void signingOutEndsThatSessionOnTheServerAndNoOther() {
        Member mediator = Family.start().mediator();
        Probe stranger = Probe.stranger(Family.testSite());
        Probe library = stranger.withSession(stranger.signIn(mediator.personalLink()));
        assertThat(library.get(mediator.base()).statusCode()).isEqualTo(200);

        assertThat(Probe.cookie(library.post(mediator.base() + "/sign-out", Map.of()), Probe.SESSION_COOKIE))
                .isEmpty();
        assertThat(library.get(mediator.base()).statusCode()).isEqualTo(403);
        mediator.get("").ok();
    }

    @Test
    void aSessionEndsAfterThirtyDaysAndTheLinkStillWorks() {
        Family family = Family.start();
        EstateRows.query(
                "update credential set created_at = now() - interval '31 days' where person_id = ?",
                people.mediator(family.estateId()).id());

        family.mediator().get("").expect(403);
        signedIn(family.mediator().personalLink()).get(family.mediator().base()).ok();
    }

    @Test
    void aDoubleClickClaimsOnceAndTheBackButtonDoesNotUndoSigningOut() {
        Family family = Family.start().withHeirs("Anna");
        Visitor anna = browser();
        Reply form = anna.get(family.invite().get("Anna"));

        requireOneWorkingLink(AtOnce.times(2, () -> form.press("I am ")));
        anna.get(family.mediator().base()).ok();
        assertThat(family.mediator().get("record.json").body()).containsOnlyOnce(Kind.ACCESS_CLAIMED.code());

        anna.post(family.mediator().base() + "/sign-out", Map.of()).ok();
        assertThat(form.press("I am ").texts("[data-link]")).isEmpty();
        anna.get(family.mediator().base()).expect(403);
    }

    @Test
    void aDoubleClickCreatesOneEstateAndTheFormIsNoWayInLater() {
        String name = "House " + UUID.randomUUID();
        Visitor mediator = browser();
        Reply form = mediator.get("/new");
        Supplier<Reply> click = () -> form.press("Create the estate", Map.of("name", name, "mediator", "Mia"));

        requireOneWorkingLink(AtOnce.times(2, click));
        List<String> estates = EstateRows.query("select id from estate where name = ?", name);
        assertThat(estates).hasSize(1);

        String base = "/estates/" + estates.get(0);
        mediator.post(base + "/sign-out", Map.of()).ok();
        assertThat(click.get().ok().texts("[data-link]")).isEmpty();
        mediator.get(base).expect(403);
    }

    @Test
    void theSecondTapSignsInABrowserThatDroppedTheFirstAnswerButOnlyForFiveMinutes() {
        Family family = Family.start().withHeirs("Anna");
        String invitation = URI.create(family.invite().get("Anna")).getPath();
        Probe browser = Probe.stranger(Family.testSite());
        Map<String, String> form = Map.of("attempt", Tokens.random());

        String session = Probe.cookie(browser.post(invitation, form), Probe.SESSION_COOKIE);
        assertThat(Probe.cookie(browser.post(invitation, form), Probe.SESSION_COOKIE))
                .isEqualTo(session);
        assertThat(new EstateRows(family.estateId()).copy()).doesNotContain(session);

        EstateRows.query("update sent_form set sent_at = sent_at - interval '6 minutes'");
        assertThat(browser.post(invitation, form).headers().allValues("Set-Cookie"))
                .noneMatch(cookie -> cookie.startsWith(Probe.SESSION_COOKIE));
    }

    @Test
    void aPersonalLinksPageWorksAgainAfterSigningOut() {
        Member mediator = Family.start().mediator();
        Visitor library = browser();
        Reply page = library.get(mediator.personalLink());
        page.press("Go to the estate").ok();
        library.post(mediator.base() + "/sign-out", Map.of()).ok();
        assertThat(page.press("Go to the estate").ok().texts(".who")).hasSize(1);
    }

    private static void requireOneWorkingLink(List<Reply> answers) {
        List<String> links = answers.stream()
                .flatMap(answer -> answer.ok().texts("[data-link]").stream())
                .toList();
        assertThat(links).hasSize(1);
        signedIn(links.get(0));
    }

    @Test
    void unknownUsedAndReplacedLinksEachGetTheirPage() {
        Family family = Family.start().withHeirs("Anna", "Ben", "Cleo");
        Map<String, String> invitations = family.invite();
        browser().get(invitations.get("Anna")).ok();
        Member anna = family.join("Anna", invitations.get("Anna"));
        family.mediator()
                .get("people")
                .follow("Ben")
                .press("Make an invitation")
                .ok();
        family.mediator()
                .get("people")
                .follow("Cleo")
                .press("Save", Map.of("email", family.email("Corrected")))
                .ok();
        anna.post("account/link", Map.of()).ok();

        invitations.values().forEach(link -> requirePage(link, 410, "used_link"));
        List.of("/invitation/" + "0".repeat(40), "/return/cut-off", anna.personalLink())
                .forEach(link -> requirePage(link, 404, "unknown_link"));
    }

    @Test
    void theDatabaseHoldsNoTokenOutsideTheMailQueue() {
        Family family = Family.start().withHeirs("Anna");
        String invitation = family.invite().get("Anna");
        String link = family.mediator().personalLink();
        String session = Probe.stranger(Family.testSite()).signIn(link);

        assertThat(new EstateRows(family.estateId()).copy())
                .contains("RETURN_LINK")
                .doesNotContain(session, link.replaceAll(".*/", ""), invitation.replaceAll(".*/", ""));
    }

    private static void requirePage(String link, int status, String cause) {
        for (Reply reply : List.of(browser().get(link), browser().post(link, Map.of()))) {
            assertThat(reply.expect(status).texts("h1")).containsExactly(Texts.get("error_" + cause + "_title"));
            assertThat(reply.page().select("main a").eachAttr("href")).contains("/lost-link");
        }
    }

    private static Family valuing(Family family) {
        return family.withHeirs("Anna", "Ben")
                .withItems("Piano", "Clock")
                .allJoined()
                .opened();
    }

    private static Visitor browser() {
        return new Visitor(Family.testSite());
    }

    private static Visitor signedIn(String personalLink) {
        Visitor browser = browser();
        browser.post(personalLink, Map.of()).ok();
        return browser;
    }

    private static List<String> linksMailedTo(String address) {
        return Letters.to(address).stream()
                .flatMap(mail -> PERSONAL_LINK.matcher(mail.body()).results())
                .map(MatchResult::group)
                .toList();
    }
}
