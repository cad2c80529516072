package org.evenhand.web.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Reply;
import org.evenhand.testing.TestMail;
import org.evenhand.valuation.Reminders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class DeadlineTest {
    /** So far west of the other that it is always at least a day behind. */
    private static final String WEST = "Pacific/Pago_Pago";

    private static final String EAST = "Pacific/Kiritimati";

    @Inject
    EntityManager database;

    @Inject
    Reminders reminders;

    private Family family;

    @BeforeEach
    void listEstate() {
        family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Clock", "Lamp")
                .allJoined();
    }

    @Test
    void aDeadlineCanBeExtendedButNeverShortenedAndProtectsTheSilent() {
        setDeadline(today(EAST).plusDays(20)).ok();
        family.opened().member("Anna").seal(Map.of("Clock", 1));
        assertThat(setDeadline(today(EAST).plusDays(19)).refused().errorAt("deadline"))
                .contains("Choose a later day");
        assertThat(setDeadline("").refused().errorAt("deadline")).contains("Choose a later day");
        assertThat(setDeadline("next week").refused().value("deadline")).isEqualTo("next week");
        setDeadline(today(EAST).plusDays(21)).ok();
        awaitSubjects("Ben", "the last day for answers", 1);
        assertThat(family.mediator().post("close", Map.of()).refused().text())
                .contains("can start only if everyone has handed in their answers");
    }

    @Test
    void theDeadlinePassesInTheEstatesOwnTimeZone() {
        family.withRules(Map.of("zone", EAST, "silence", "LEFT_OUT"))
                .opened()
                .member("Anna")
                .seal(Map.of("Clock", 1));
        moveDeadline(today(EAST));
        assertThat(family.mediator().get("close").text())
                .contains("can start only if everyone has handed in their answers");
        moveDeadline(today(WEST));
        assertThat(family.divided().mediator().get("allocation").text())
                .contains("Ben did not hand in any answers", "left out of the division");
    }

    @Test
    void theSilentAreRemindedOnceAWeekBeforeAndOnceADayBefore() {
        family.opened().member("Anna").seal(Map.of("Clock", 1));
        for (int daysLeft : List.of(20, 6, 4, 1, 1)) {
            moveDeadline(today("UTC").plusDays(daysLeft));
            reminders.run();
        }
        family.mediator().get("").press("Remind those").ok();
        family.mediator().get("").press("Remind those").refused();

        assertThat(family.mediator().get("history").texts(".sentence").stream()
                        .filter(sentence -> sentence.contains("reminder")))
                .containsExactly(
                        "Mediator sent a reminder to Ben.",
                        "Evenhand sent a reminder to Ben.",
                        "Evenhand sent a reminder to Ben.");
        awaitSubjects("Ben", "a reminder", 3);
        assertThat(TestMail.messagesTo(family.email("Anna")))
                .noneMatch(mail -> mail.subject().endsWith("a reminder"));
    }

    @Test
    void eachStepIsMailed() {
        family.opened().member("Anna").seal(Map.of("Clock", 1));
        family.divided().shared().finalized();
        List.of(
                        "your invitation",
                        "your personal link",
                        "what matters to you",
                        "see who gets what",
                        "the division is final",
                        "your receipt")
                .forEach(subject -> awaitSubjects("Anna", subject, 1));
    }

    private void awaitSubjects(String name, String ending, int count) {
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(TestMail.messagesTo(family.email(name)))
                        .filteredOn(mail -> mail.subject().endsWith(ending))
                        .hasSize(count));
    }

    private Reply setDeadline(Object day) {
        return family.mediator().get("deadline").press("Save the deadline", Map.of("deadline", day));
    }

    /** Stands in for time passing. */
    private void moveDeadline(LocalDate day) {
        QuarkusTransaction.requiringNew()
                .run(() -> database.createNativeQuery("update estate set deadline = ?1 where id = ?2")
                        .setParameter(1, day)
                        .setParameter(2, family.estateId())
                        .executeUpdate());
    }

    private static LocalDate today(String zone) {
        return LocalDate.now(ZoneId.of(zone));
    }
}
