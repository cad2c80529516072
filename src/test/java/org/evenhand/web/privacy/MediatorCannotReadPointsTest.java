package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Disclosure;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Route;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A mediator who makes use of every power that the pages give them. */
@QuarkusTest
class MediatorCannotReadPointsTest {
    private static final String AUDITOR = PlantedEstate.AUDITOR;

    @ParameterizedTest
    @EnumSource(Disclosure.class)
    @Tag("slow")
    void byTakingOverAnyonesPlaceAtAnyStage(Disclosure rule) {
        PlantedEstate estate = PlantedEstate.withPlainMediator();
        estate.family.withRules(Map.of("disclosure", rule));
        List<Route> routes = Route.all();
        Probe stranger = Probe.stranger(Family.testSite());
        for (Stage stage : Stage.values()) {
            estate.moveOnTo(stage);
            String copy = estate.rows.copy();
            for (Member victim : List.of(estate.first, estate.family.member(AUDITOR))) {
                Member impostor = Member.joining(victim.name(), estate.family.reinvite(victim.name()), "");
                victim.get("").expect(403);
                victim.browser().get(victim.personalLink()).expect(404);

                Probe probe = stranger.withSession(stranger.signIn(impostor.personalLink()));
                Map<String, String> ids = estate.parameters();
                Audience audience = victim == estate.first ? Audience.HEIRS : Audience.MEMBERS;
                routes.stream()
                        .filter(route -> route.reads()
                                && List.of(Audience.MEMBERS, audience).contains(Audience.of(route)))
                        .filter(route -> !route.namesAThing())
                        .forEach(route -> assertThat(Secret.foundIn(
                                        Legible.text(
                                                probe.get(route.address(ids)).body()),
                                        estate.secrets()))
                                .as("%s as %s in %s", route, victim.name(), stage)
                                .isEmpty());
                requireShut(impostor);
            }
            estate.rows.restore(copy);
        }
        int heirs = rule == Disclosure.HEIRS ? 200 : 403;
        estate.second.post("values", Map.of()).expect(heirs);
        estate.family.mediator().post("values", Map.of()).expect(403);
        estate.family.member(AUDITOR).post("values", Map.of()).expect(rule == Disclosure.NOBODY ? 403 : 200);
    }

    @Test
    void byUsingAnInvitationThatTheHeirHasClaimed() {
        Family family = Family.start().withHeirs("Anna");
        String invitation = family.invite().get("Anna");
        Reply readyInATab = family.mediator().browser().get(invitation).ok();
        family.join("Anna", invitation);

        readyInATab.press("I am ").expect(410);
        family.mediator().browser().post(invitation, Map.of("attempt", "")).expect(410);
        family.mediator()
                .browser()
                .post(invitation.replace("/invitation/", "/return/"), Map.of())
                .expect(404);
        family.mediator().get("valuation/check").expect(403);
    }

    @Test
    void bySealingInAnHeirsNameOrAddingThemAgain() {
        Family family = sealed(
                Family.start().withRules(Map.of("disclosure", Disclosure.HEIRS)).withHeirs("Anna", "Ben", "Cleo"));
        family.mediator().post("reopen", Map.of("reason", "One more look.")).ok();
        family.mediator()
                .get("people")
                .follow("Cleo")
                .press(Texts.get("button_remove"))
                .ok();
        Member addedAgain =
                family.join("Cleo", family.withHeirs("Cleo").invite().get("Cleo"));
        Member reinvited = family.join("Ben", family.reinvite("Ben"));
        family.opened();
        List.of(family.member("Anna"), reinvited, addedAgain).forEach(heir -> heir.seal(Map.of("Piano", 437)));
        family.divided().shared().finalized();

        requireShut(reinvited);
        requireShut(addedAgain);
        assertThat(family.member("Anna").post("values", Map.of()).ok().text()).contains("437");
    }

    @Test
    void byChangingAnHeirsAddress() {
        Family family = sealed(Family.start().withHeirs("Anna", "Ben"));
        String mediators = family.email("The organiser's other address");
        family.mediator()
                .get("people")
                .follow("Anna")
                .press("Save", Map.of("email", mediators))
                .ok();

        Visitor browser = family.mediator().browser();
        browser.post("/lost-link", Map.of("email", mediators)).ok();
        browser.post("/lost-link", Map.of("email", family.email("Anna"))).ok();
        family.member("Anna")
                .post("account/link", Map.of("link-email", family.email("Anna")))
                .ok();

        assertThat(Letters.to(mediators)).isEmpty();
        assertThat(Letters.to(family.email("Anna")))
                .filteredOn(mail -> mail.body().contains("/return/"))
                .hasSize(3);
    }

    @Test
    void byAddingAnAuditorWideningTheRuleOrCeasingToBeAnHeir() {
        Family family = sealed(new Family(Family.testSite(), true)
                .withRules(Map.of("disclosure", Disclosure.NOBODY))
                .withHeirs("Anna"));
        Member mediator = family.mediator();
        mediator.post("reopen", Map.of("reason", "One more look.")).ok();
        Reply rules = mediator.get("rules");
        EstateRows rows = new EstateRows(family.estateId());
        String before = rows.digest();

        mediator.post("auditor", Map.of("name", "A friend")).refused();
        mediator.post("mediator-inherits", Map.of("inherits", "false")).refused();
        for (Disclosure wider : List.of(Disclosure.AUDITOR, Disclosure.HEIRS)) {
            assertThat(rules.press("Save the rules", Map.of("disclosure", wider))
                            .refused()
                            .text())
                    .contains(Texts.get("rules_no_wider"));
        }
        assertThat(rows.digest()).isEqualTo(before);
    }

    @Test
    void aReinvitedAuditorOpensTheValuesOnlyOnceEveryHeirHasConfirmedThatVeryHolder() {
        Family family = sealed(Family.start().withHeirs("Anna", "Ben").withAuditor(AUDITOR));
        Member anna = family.member("Anna");
        family.join(AUDITOR, family.reinvite(AUDITOR));
        family.member("Ben").seal(Map.of("Piano", 1));
        family.divided().shared().finalized();
        confirmAuditor(family.member("Ben"), family.member("Ben").get("")).ok();
        requireShut(family.member(AUDITOR));

        Reply aboutTheEarlierHolder = anna.get("");
        Member auditor = family.join(AUDITOR, family.reinvite(AUDITOR));
        confirmAuditor(anna, aboutTheEarlierHolder).refused();
        confirmAuditor(anna, anna.get("")).ok();
        requireShut(auditor);

        confirmAuditor(family.member("Ben"), family.member("Ben").get("")).ok();
        assertThat(auditor.post("values", Map.of()).ok().text()).contains("437");
    }

    @Test
    void norConfirmTheAuditorInAnHeirsName() {
        Family family = sealed(Family.start().withHeirs("Anna", "Ben").withAuditor(AUDITOR))
                .divided()
                .shared()
                .finalized();
        Member auditor = family.join(AUDITOR, family.reinvite(AUDITOR));
        Reply question = family.member("Ben").get("");
        confirmAuditor(family.member("Ben"), question).ok();
        confirmAuditor(family.join("Anna", family.reinvite("Anna")), question);

        requireShut(auditor);
    }

    private static Reply confirmAuditor(Member heir, Reply overview) {
        return heir.post("trust-auditor", Map.of("seen", overview.value("seen")));
    }

    private static void requireShut(Member member) {
        member.post("values", Map.of()).expect(403);
        member.post("values/record.json", Map.of()).expect(403);
    }

    private static Family sealed(Family family) {
        family.withItems("Piano", "Clock").allJoined().opened().members().stream()
                .filter(member -> member.name().matches("Anna|Ben|Cleo"))
                .forEach(heir -> heir.seal(Map.of("Piano", 437, "Clock", 563)));
        return family;
    }
}
