package org.evenhand.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.evenhand.estate.stages.Deletion;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.MovableClock;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody is shut out by a reload, a stray character, someone else's link or a deletion. */
@QuarkusTest
@Tag("slow")
class WaysInTest {
    @Inject
    Deletion deletion;

    @Test
    void reloadingAnInvitationsPageLeavesTheNewHolderIn() {
        Family family = SmallFamily.listing(Family.testSite()).opened();
        Reply form = family.mediator().get("people").follow("Anna");
        Map<String, String> confirmed = Map.of("replace", "yes");
        Member anna = family.join(
                "Anna",
                form.press("Make an invitation", confirmed).texts("[data-link]").get(0));
        anna.value(Map.of("Piano", 1)).ok();

        Reply reloaded = form.press("Make an invitation", confirmed).ok();
        assertThat(anna.get("valuation/check").ok().texts("#wishes tbody th")).containsExactly("1. Piano");
        assertThat(reloaded.text()).contains("made the first time");
    }

    @Test
    void invitationsThatADoubleTapHidCanBeMadeAgainWithoutEndingTheFirst() {
        Family family = Family.start().withHeirs("Anna", "Ben");
        Reply people = family.mediator().get("people");
        List<String> first = people.press("Make 2 invitations").texts("[data-link]");
        List<String> second =
                people.press("Make 2 invitations").press("Make 2 invitations").texts("[data-link]");
        family.join("Anna", first.get(0));
        family.join("Ben", second.get(1));
        assertThat(family.mediator().get("people").texts("#people .tag")).containsOnly("Joined");
    }

    @Test
    void reloadingANewLinksPageLeavesThatLinkWorking() {
        Reply account = Family.start().mediator().get("account");
        String link = account.press("Make a new link").texts("[data-link]").get(0);
        Reply reloaded = account.press("Make a new link").ok();
        Member.returning(Family.MEDIATOR, link);
        assertThat(reloaded.text()).contains("shown only once").doesNotContain(link);
    }

    @Test
    void aLostLinkEndsWhenTheMailedOneIsFirstUsedAndNotBefore() {
        Family family = Family.start().withHeirs("Anna").allJoined();
        Member lost = family.member("Anna");
        new Visitor(Family.testSite())
                .post("/lost-link", Map.of("email", family.email("Anna")))
                .ok();
        String mailed = Letters.to(family.email("Anna")).stream()
                .flatMap(mail -> mail.body().lines())
                .filter(line -> line.contains("/return/") && !line.equals(lost.personalLink()))
                .findFirst()
                .orElseThrow();
        new Visitor(mailed).get(mailed).ok();
        Member finder = Member.returning("Anna", lost.personalLink());

        Member phone = Member.returning("Anna", mailed);
        finder.get("").expect(403);
        finder.browser().get(lost.personalLink()).expect(404);
        Member.returning("Anna", mailed);
        phone.get("").ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", ")", ",", "%20", ").", "%3E", "%E3%80%82", "%20Love%20Mia"})
    void aLinkOpensWithWhatFollowedItInTheMessage(String stray) {
        Family family = Family.start().withHeirs("Anna");
        Member anna = Member.joining("Anna", family.invite().get("Anna") + stray, "");
        assertThat(Member.returning("Anna", anna.personalLink() + stray)
                        .browser()
                        .get(anna.base() + stray)
                        .ok()
                        .texts(".who"))
                .containsExactly("Anna (heir)");
    }

    @Test
    void aMediatorIsWarnedBeforeAnHeirsInvitationTakesOverTheirBrowser() {
        Family family = Family.start().withHeirs("Anna");
        String invitation = family.invite().get("Anna");
        Reply page = family.mediator().browser().get(invitation);
        assertThat(page.text()).contains("This browser is signed in as Mediator");
        assertThat(page.follow("Stay signed in").texts(".who")).containsExactly("Mediator (organiser)");

        Visitor other = new Visitor(invitation);
        Reply openedFirst = other.get(invitation);
        other.get(family.mediator().personalLink()).press("Go to the estate").ok();
        Reply warned = openedFirst.press("I am ").refused();
        assertThat(warned.press("I am ").ok().texts("[data-link]")).hasSize(1);
    }

    @Test
    void theLinksOfADeletedEstateLeadIntoItsFurtherDivision() {
        Family first = Family.start().withHeirs("Anna", "Ben", "Cleo").withItems("Piano");
        Map<String, String> invitations = first.invite();
        Member anna = first.join("Anna", invitations.get("Anna"));
        first.opened();
        anna.seal(Map.of("Piano", 1));
        first.divided()
                .shared()
                .mediator()
                .get("finalize")
                .press("Make the division final", Map.of("deceased", "Rose", "reason", "It is time."))
                .ok();
        Member mediator = startFurther(first.mediator());
        Member ben = first.join("Ben", invitations.get("Ben"));

        delete(first.mediator());

        for (Member heir : List.of(
                Member.returning("Anna", anna.personalLink()),
                Member.returning("Ben", ben.personalLink()),
                Member.joining("Cleo", invitations.get("Cleo"), ""))) {
            assertThat(heir.base()).isEqualTo(mediator.base());
        }
        assertThat(mediator.get("people").texts("#people .tag")).containsOnly("Joined");
        assertThat(Verification.of(mediator.get("record.json").bytes(), List.of())
                        .checked())
                .isNotEmpty();
    }

    @Test
    void aFurtherDivisionKnowsWhoDiedAndIsReachedPastOneThatWasDeleted() {
        Family first = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Piano")
                .allJoined()
                .opened();
        first.member("Anna").seal(Map.of("Piano", 1));
        first.divided()
                .shared()
                .mediator()
                .get("finalize")
                .press("Make the division final", Map.of("deceased", "Rose", "reason", "It is time."))
                .ok();
        Family second = new Family(Map.of(
                Family.MEDIATOR,
                startFurther(first.mediator()).personalLink(),
                "Anna",
                first.member("Anna")
                        .get("")
                        .press("Go to “")
                        .texts("[data-link]")
                        .get(0)));
        second.withItems("Ring").opened().member("Anna").seal(Map.of("Ring", 1));
        assertThat(second.divided().shared().mediator().get("finalize").value("deceased"))
                .isEqualTo("Rose");
        Member third = startFurther(second.finalized().mediator());

        delete(second.mediator());

        Member ben = first.member("Ben");
        assertThat(Member.welcomed("Ben", ben.browser(), ben.get("").press("Go to “"))
                        .base())
                .isEqualTo(third.base());
    }

    private static Member startFurther(Member mediator) {
        return Member.welcomed(
                Family.MEDIATOR, mediator.browser(), mediator.get("further").press("Start a further"));
    }

    private void delete(Member mediator) {
        mediator.post("deletion", Map.of()).ok();
        MovableClock.after(Duration.ofDays(15), deletion::run);
        mediator.get("").expect(403);
    }
}
