package org.evenhand.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class FurtherDivisionTest {
    private final Family first =
            SmallFamily.sealed(Family.testSite()).divided().shared().finalized();

    @Test
    void theSameFamilyDividesWhatIsFoundLaterWithNoNewInvitation() {
        String agreement = Legible.text(first.mediator().get("agreement.pdf").bytes());
        Map<String, String> links = new HashMap<>(Map.of(Family.MEDIATOR, start()));
        List.of("Anna", "Ben", SmallFamily.AUDITOR)
                .forEach(name -> links.put(
                        name,
                        enter(first.member(name)).ok().texts("[data-link]").get(0)));

        Family further = new Family(links).withItems("Ring").opened();
        further.member("Anna").seal(Map.of("Ring", 1));
        further.member("Ben").post("valuation/nothing", Map.of()).ok();

        assertThat(SmallFamily.audited(further.divided().shared().finalized()).proved())
                .isTrue();
        assertThat(enter(first.member("Anna")).address().getPath())
                .isEqualTo(further.member("Anna").base());
        assertThat(Legible.text(first.mediator().get("agreement.pdf").bytes())).isEqualTo(agreement);
        assertThat(SmallFamily.audited(first).data(Kind.FURTHER_STARTED)).hasSize(1);
    }

    @Test
    void onlyWhoeverHeldTheSeatGetsIn() {
        start();
        Member ben = Member.returning(
                "Ben", enter(first.member("Ben")).texts("[data-link]").get(0));

        enter(first.join("Anna", first.reinvite("Anna"))).refused();

        first.member("Ben").post("account/link", Map.of()).ok();
        ben.get("").expect(403);
        Member again = Member.returning(
                "Ben", enter(first.member("Ben")).texts("[data-link]").get(0));
        again.post("account/link", Map.of()).ok();
        enter(first.member("Ben")).refused();
    }

    private String start() {
        return first.mediator()
                .get("")
                .follow("Things found later")
                .press("Start a further")
                .ok()
                .texts("[data-link]")
                .get(0);
    }

    private static Reply enter(Member member) {
        return member.get("").press("Go to “The old house: things found later”");
    }
}
