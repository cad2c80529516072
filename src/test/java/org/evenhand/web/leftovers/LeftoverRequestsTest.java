package org.evenhand.web.leftovers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.LeftoverRequests;
import org.evenhand.outcome.LeftoverSettling;
import org.evenhand.outcome.result.Picked;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.MovableClock;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class LeftoverRequestsTest {
    @Inject
    LeftoverSettling settling;

    private final Family family = Family.start()
            .withHeirs("Anna", "Ben")
            .withAuditor("Otto")
            .withRules(Map.of("settlement", "true"))
            .withAppraised("Piano||100", "Watch||100", "Fan||40", "Vase||60", "Jug||20")
            .allJoined()
            .opened();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");

    @BeforeEach
    void divide() {
        anna.payingAtMost(10).seal(Map.of("Piano", 1));
        ben.seal(Map.of("Watch", 1));
        family.divided().shared();
    }

    @Test
    void afterTheLastDayWhatOneAskedForIsTheirsAndTheDrawSettlesTheRest() {
        ben.get("allocation").press("I accept").ok();
        assertThat(anna.choosingLeftovers("Fan", "Vase").text())
                .contains("you would pay $50 in all", "more than the $10 that you said");
        anna.askFor("Fan", "Vase");
        ben.askFor("Vase");

        MovableClock.after(Duration.ofDays(6), settling::run);
        assertThat(anna.get("allocation").texts("#unwanted h3")).containsExactly("Fan", "Vase", "Jug");
        MovableClock.after(Duration.ofDays(8), settling::run);

        Reply result = anna.get("allocation");
        assertThat(result.texts("#unwanted h3")).containsExactly("Jug");
        assertThat(result.texts("#own h3")).contains("Fan");
        assertThat(result.texts("#said .tag")).containsExactly("Has not said", Texts.get("review_accepted_before"));
        assertThat(result.texts("[data-status=proved]"))
                .singleElement()
                .asString()
                .contains(Texts.get("verdict_leftovers"));
        assertThat(SmallFamily.audited(family.finalized()).checked())
                .contains(Texts.get("verify_ok_final_leftovers"), Texts.get("verify_ok_requests", 2));
    }

    @Test
    void nobodyCanAskTooLateForAnObjectionNorObjectAfterTheLastDay() {
        anna.askFor("Fan");
        LeftoverRequests requests = CDI.current().select(LeftoverRequests.class).get();
        Person heir = CDI.current()
                .select(People.class)
                .get()
                .heirs(family.estateId())
                .get(1);
        Reply check = ben.choosingLeftovers("Jug");
        List<Picked> jug = List.of(new Picked(check.value("thing"), "", "thing"));
        List<Picked> fan = List.of(new Picked(ben.get("leftovers").value("theirs"), "", "thing"));

        MovableClock.after(
                Duration.ofDays(6),
                () -> assertThatThrownBy(() -> requests.ask(heir, check.value("run"), jug, check.value("seen")))
                        .hasMessageContaining("could be asked for until"));
        MovableClock.after(
                Duration.ofDays(8),
                () -> assertThatThrownBy(() -> requests.object(heir, check.value("run"), fan, "No."))
                        .hasMessageContaining("last day for objecting"));
        family.mediator()
                .get("leftovers")
                .press("Set this day", Map.of("day", LocalDate.now().plusDays(1)))
                .refused();
    }

    @Test
    void anObjectionOutlastsTheDayUntilItsAuthorTakesItBack() {
        anna.askFor("Fan");
        Reply requests = ben.get("leftovers");
        requests.press("Object to these", Map.of("theirs", requests.boxes("theirs", "Fan"), "reason", "Sell it."))
                .ok();
        MovableClock.after(Duration.ofDays(8), settling::run);
        assertThat(anna.get("leftovers/ask").texts(".pick")).containsExactly("Vase $60", "Jug $20");

        ben.get("leftovers")
                .press("I no longer object", Map.of("opposed", requests.boxes("theirs", "Fan")))
                .ok();
        assertThat(anna.askFor("Fan").texts("#requests strong")).containsExactly("Fan");
    }

    @Test
    void havingNoObjectionCoversOnlyTheRequestsThatWereShown() {
        anna.askFor("Fan");
        Reply onlyTheFan = ben.get("leftovers");
        anna.askFor("Jug");
        onlyTheFan.press("I have no objection").refused();
        ben.get("leftovers").press("I have no objection").ok();
        Reply ready = family.mediator().get("leftovers");

        anna.askFor("Vase");
        ready.press("Give them out now").refused();
        assertThat(family.mediator().get("leftovers").texts("#awaited")).containsExactly("Still to answer: Ben.");
    }

    @Test
    void aLeftoverThatWasHandedOutCanBeGivenBackAndAskedForAgain() {
        handOut(anna, ben, "Fan");
        Reply form = family.mediator().get("proposals");
        form.press("Ask the heirs", Map.of("lot", form.option("lot", "Fan"), "to", "nobody", "reason", "No room."))
                .ok();
        Stream.of(anna, ben)
                .forEach(heir ->
                        heir.get("allocation").press("Agree to this change").ok());
        handOut(ben, anna, "Fan");

        assertThat(ben.get("allocation").texts("#own h3")).containsExactly("Watch", "Fan");
        assertThat(SmallFamily.audited(family.finalized()).proved()).isTrue();
    }

    @Test
    void searchingWithoutScriptsKeepsTheTicks() {
        Reply page = anna.get("leftovers/ask");
        Reply found = anna.post(
                        "leftovers/ask/check",
                        Map.of("thing", page.boxes("thing", "Fan"), "search", "VÀSE", "find", "yes"))
                .ok();

        assertThat(found.texts(".tile:not([hidden])")).containsExactly("Fan $40", "Vase $60");
        assertThat(found.texts(".tile:has([checked])")).containsExactly("Fan $40");
    }

    @Test
    void anAcceptanceStandsIfHandingOutChangesNeitherThatHeirsThingsNorTheirPayment() {
        Family unsettled = Family.start()
                .withHeirs("Cleo", "Dan")
                .withItems("Piano", "Watch", "Fan")
                .allJoined()
                .opened();
        Member cleo = unsettled.member("Cleo");
        Member dan = unsettled.member("Dan");
        cleo.seal(Map.of("Piano", 1));
        dan.seal(Map.of("Watch", 1));
        unsettled.divided().shared();
        Stream.of(cleo, dan)
                .forEach(heir -> heir.get("allocation").press("I accept").ok());

        cleo.askFor("Fan");
        dan.get("leftovers").press("I have no objection").ok();
        unsettled.mediator().get("leftovers").press("Give them out now").ok();

        assertThat(dan.get("allocation").texts("#said .tag"))
                .containsExactly(Texts.get("review_accepted_before"), Texts.get("review_accepts"));
        assertThat(cleo.get("").text()).contains(Texts.get("next_answer"));
        assertThat(cleo.get("allocation").text()).contains(Texts.get("review_you_accepted_before"));
        VerifiedRecord.of(unsettled.finalized().mediator());
    }

    private void handOut(Member asker, Member other, String thing) {
        asker.askFor(thing);
        other.get("leftovers").press("I have no objection").ok();
        family.mediator().get("leftovers").press("Give them out now").ok();
    }
}
