package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No roles, held together or one after the other, lead to answers or totals that the rules keep from their holder. */
@QuarkusTest
@Tag("slow")
class RolesCombinedTest {
    private static final Map<String, String> ROSAS = Map.of("Piano", "Treasured", "Lamp", "Like it");

    private static Family family(boolean mediatorInherits) {
        return new Family(Family.testSite(), mediatorInherits)
                .withHeirs("Anna", "Ben", "Rosa")
                .withAuditor("Otto")
                .withItems("Piano", "Watch", "Lamp");
    }

    private static Reply naming(Member by, String heir) {
        return by.get("acting").follow("Name someone to act for " + heir);
    }

    @Test
    void nobodyWhoSeesTotalsCanActForAnHeirBeforeOrAfterwards() {
        Family family = family(true);
        Member mediator = family.mediator();
        family.naming("Mediator", "Rosa", "niece").allJoined();
        mediator.post("mediator-inherits", Map.of("inherits", false)).ok();
        assertThat(mediator.get("acting").press("I will act for Rosa").refused().text())
                .contains(Texts.get("proxy_sees_totals", "Mediator"));

        Reply page = naming(family.member("Anna"), "Anna");
        assertThat(page.texts("#who option")).containsExactly("Someone else", "Ben (heir)");
        Stream.of(mediator, family.member("Otto"))
                .forEach(other -> page.press("Name this person", Map.of("who", other.id(), "ground", "friend"))
                        .refused());
    }

    @Test
    void whoeverComesAfterAProxySeesNothingThatWasTyped() {
        Family family = family(false);
        Map<String, String> invitations = family.invite();
        String keptByTheMediator = invitations.remove("Rosa");
        invitations.forEach(family::join);
        Member pia = family.withProxy("Rosa", "Pia", "carer");
        family.opened();
        pia.rate(ROSAS).press("Hand in my answers").ok();
        family.mediator().browser().get(keptByTheMediator).expect(410);
        family.mediator()
                .post("invitations", Map.of("invite-" + pia.id(), "yes"))
                .refused();
        String piasOwnId = family.mediator().get("acting").value("seen");
        family.mediator()
                .post("people/" + piasOwnId + "/invite", Map.of("replace", "yes"))
                .expect(403);

        family.mediator().get("acting").press("End the acting").ok();
        pia.get("").expect(403);
        Member puppet = family.withProxy("Rosa", "Quinn", "friend");
        assertThat(puppet.ratings()).isEmpty();
        puppet.rate(ROSAS);
        assertThat(family.join("Rosa", family.reinvite("Rosa")).ratings()).isEmpty();
        puppet.get("").expect(403);
        family.divided().shared();
        assertThat(family.member("Rosa").get("allocation").texts("#totals li")).isEmpty();
        VerifiedRecord.of(family.finalized().mediator());
    }

    @Test
    void anHeirWhoHasJoinedAloneDecidesAndTheMediatorNeverSeesTheLink() {
        Family family = family(false).allJoined().opened();
        Member rosa = family.member("Rosa");
        rosa.rate(ROSAS);
        Reply suggested = naming(family.mediator(), "Rosa")
                .press("Suggest this", Map.of("name", "Pia", "ground", "carer"))
                .ok();
        assertThat(suggested.texts("[data-link], .proxy")).isEmpty();
        Member pia = family.join(
                "Pia",
                rosa.get("")
                        .follow("It has been suggested")
                        .press("Yes, Pia may")
                        .texts("[data-link]")
                        .get(0));
        assertThat(pia.ratings()).isEqualTo(ROSAS);
        assertThat(Member.returning(
                                "Pia",
                                pia.get("account")
                                        .press("Make a new")
                                        .texts("[data-link]")
                                        .get(0))
                        .get("")
                        .texts(".who"))
                .containsExactly("Pia, for Rosa");

        Reply leftOpen = pia.get("valuation/check");
        rosa.get("acting").press("End the acting").ok();
        leftOpen.press("Hand in my answers").expect(403);
        assertThat(rosa.ratings()).isEqualTo(ROSAS);

        family.reinvite("Rosa");
        assertThat(naming(family.mediator(), "Rosa").texts("main button")).containsExactly("Suggest this to Rosa");
        VerifiedRecord.of(family.mediator());
    }

    @Test
    void anHeirWhoActsForAnotherKeepsTheirAnswersThroughEveryRound() {
        Family family = family(false)
                .withRules(Map.of("disclosure", "HEIRS"))
                .naming("Ben", "Rosa", "son")
                .allJoined()
                .opened();
        Member ben = family.member("Ben");
        ben.seal(SmallFamily.ANNAS);
        reopen(family, "Rug");
        ben.seal(SmallFamily.BENS);
        ben.value(Map.of("Rug", 7)).ok();
        assertThat(ben.get("acting").text()).contains(Texts.get("proxy_seal_again_first"));
        ben.seal(Map.of());
        Reply mayStillSeal = ben.get("valuation/check");
        ben.get("acting").press("I will act for Rosa").ok();
        mayStillSeal.press(Texts.get("check_nothing_button")).expect(409);
        ben.get("acting").press("Act for Rosa").ok();
        ben.rate(ROSAS);

        reopen(family, "Letters");
        assertThat(ben.get("acting").text()).contains("Ben (heir)", Texts.get("proxy_seal_first"));
        Reply whatIsNew = ben.get("valuation");
        assertThat(whatIsNew.texts("#new-things label")).containsExactly("Letters");
        String field = whatIsNew.page().expectFirst("#new-things select").attr("name");
        whatIsNew
                .press("Hand in my answers", Map.of(field, whatIsNew.option(field, "Not for me")))
                .ok();
        ben.get("acting").press("Act for Rosa").ok();
        ben.get("valuation/check").press("Hand in my answers").ok();

        family.divided().shared().finalized();
        ben.post("values", Map.of()).expect(403);
        assertThat(VerifiedRecord.withValues(family.member("Otto")).checked()).contains(Texts.get("verify_ok_kept"));
    }

    @Test
    void aNewHolderOfAProxysOwnLinkActsForNobody() {
        Family family = family(false);
        family.withOrganiser("Lou", OrganiserFact.Task.LISTER);
        Member lou =
                family.naming("Lou", "Rosa", "neighbour").allJoined().opened().member("Lou");
        lou.get("acting").press("I will act for Rosa").press("Act for Rosa").ok();
        lou.rate(ROSAS);
        assertThat(family.join("Lou", family.reinvite("Lou")).get("switch").texts("#company li"))
                .hasSize(1);
        VerifiedRecord.of(family.mediator());
    }

    @Test
    void appointingACoExecutorShowsNobodyATotal() {
        Family family = family(true).allJoined();
        Member friend = family.withOrganiser("Cora", OrganiserFact.Task.CO_EXECUTOR);
        Member anna = family.withOrganiser("Anna", OrganiserFact.Task.CO_EXECUTOR);
        anna.post("mediator-inherits", Map.of("inherits", false)).expect(403);
        anna.post("people/" + family.mediator().id() + "/invite", Map.of("replace", "yes"))
                .expect(403);
        anna.post("organisers/" + family.mediator().id() + "/remove", Map.of()).refused();
        SmallFamily.sealed(family).divided();
        assertThat(friend.get("allocation").texts(".bundle")).isEmpty();
        family.shared();
        assertThat(friend.get("allocation").texts("#totals li")).isEmpty();
        assertThat(anna.get("allocation").texts("#totals li")).hasSize(1);
    }

    @Test
    void oneBrowserHoldsSeveralHeirsButNotWithSomeoneWhoSeesTotals() {
        Family family = family(false).allJoined().opened();
        Member anna = family.member("Anna");
        Member ben = family.member("Ben");
        Reply annasPage = anna.get("valuation?show=all");
        Reply overview = anna.browser()
                .get(ben.personalLink())
                .press("Go to the estate", Map.of("both", "yes"))
                .ok();
        assertThat(overview.texts(".whose-turn strong")).containsExactly("It is Ben’s turn.");
        assertThat(annasPage
                        .press("Save", Member.taps(annasPage, ROSAS))
                        .expect(403)
                        .text())
                .contains(Texts.get("error_anothers_turn_title"));
        assertThat(ben.ratings()).isEmpty();

        String mediatorsLink = family.mediator().personalLink();
        assertThat(anna.browser().get(mediatorsLink).page().select("[name=both]"))
                .isEmpty();
        anna.browser().post(mediatorsLink, Map.of("both", "yes")).refused();
        anna.post("switch", Map.of("who", family.member("Rosa").id())).refused();

        ben.get("account").press("Make a new").ok();
        assertThat(anna.get("").texts(".who, .whose-turn")).containsExactly("Anna (heir)");
    }

    private static void reopen(Family family, String newThing) {
        family.mediator()
                .get("reopen")
                .press("Reopen the list", Map.of("reason", "The attic."))
                .ok();
        family.withItems(newThing).opened();
    }
}
