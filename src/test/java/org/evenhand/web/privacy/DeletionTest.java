package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.Color;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.estate.Person;
import org.evenhand.estate.stages.Deletion;
import org.evenhand.record.Verification;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.MovableClock;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.TestMail;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class DeletionTest {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    @Inject
    Deletion deletion;

    @Test
    void everyoneIsToldAndKeepsTheRecordDuringTheWaitAndCancellingKeepsTheEstate() {
        Family family =
                Family.start().withHeirs("Anna", "Ben").withAuditor("Notary").allJoined();
        family.mediator().post("deletion", Map.of()).ok();
        deletion.run();

        assertThat(EstateRows.query(
                        "select round(extract(epoch from delete_at - now()) / 86400) from estate where id = ?",
                        family.estateId()))
                .containsExactly("14");
        requireEveryoneTold(family, "deletion");
        for (Member member : family.members()) {
            assertThat(member.get("items").texts(".note.warning")).hasSize(1);
            assertThat(Verification.of(member.get("record.json").ok().bytes(), List.of())
                            .checked())
                    .isNotEmpty();
        }

        family.mediator().post("deletion/cancel", Map.of()).ok();
        requireEveryoneTold(family, "kept");
        endTheWait(family);
        assertThat(family.member("Anna").get("items").ok().texts(".note.warning"))
                .isEmpty();
    }

    @Test
    void theEstateLastsFourteenDaysAndNoLonger() {
        Member mediator = Family.start().mediator();
        mediator.get("deletion").press("Delete it after the wait").ok();

        MovableClock.after(Duration.ofDays(14).minusMinutes(5), deletion::run);
        mediator.get("").ok();

        MovableClock.after(Duration.ofDays(14).plusMinutes(5), deletion::run);
        mediator.get("").expect(403);
        mediator.browser().get(mediator.personalLink()).expect(404);
    }

    @Test
    void afterwardsNoRowIsLeftInAnyTable() {
        Family neighbour = Family.start();
        PlantedEstate estate = PlantedEstate.withPlainMediator();
        Family family = estate.family.withItem(
                Map.of("name", "Ring", "destiny", estate.person(estate.first).id(), "reason", "Clause 4"));
        String piano = "items/" + estate.parameters().get("item");
        estate.first
                .post(piano + "/question", Map.of("question", "Is it in tune?"))
                .ok();
        family.mediator()
                .post("new-item", Map.of("photos", Pictures.jpeg(40, 30, Color.BLUE)))
                .refused();
        for (Stage stage : Stage.values()) {
            estate.moveOnTo(stage);
            if (stage == Stage.SHARED) {
                family.mediator()
                        .get(piano)
                        .press("Save the correction", Map.of("room", "Parlour"))
                        .ok();
            }
        }
        family.mediator().post("deletion", Map.of()).ok();
        family.member(PlantedEstate.AUDITOR)
                .post("values/record.json", Map.of())
                .ok();
        EstateRows.query(
                "insert into outbox values (?, ?, 'anna@example.org', 'Undelivered', 'A link')",
                UUID.randomUUID(),
                family.estateId());
        EstateRows.query("insert into mail_trouble values (?, ?, true)", UUID.randomUUID(), family.estateId());
        // An estate that was final before drafts were removed at Final still has them.
        Person heir = estate.person(estate.first);
        EstateRows.query(
                "insert into draft_entry values (?, ?, ?, '1', 1, '')", heir.seat(), UUID.randomUUID(), heir.id());
        EstateRows.query(
                "insert into draft_limits (seat, heir_id, groups, from_appraisals) values (?, ?, '[]', false)",
                heir.seat(),
                heir.id());
        String ids = ID.matcher(estate.rows.copy())
                .results()
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.joining("|"));
        assertThat(tablesHolding(ids))
                .containsAll(EstateRows.allTables().stream()
                        .filter(table -> !table.matches("flyway.*|.*jobs"))
                        .toList());

        endTheWait(family);

        assertThat(tablesHolding(ids)).isEmpty();
        estate.first.get("").expect(403);
        estate.first.browser().get(estate.first.personalLink()).expect(404);
        neighbour.mediator().get("").ok();
    }

    private void endTheWait(Family family) {
        EstateRows.query(
                "update estate set delete_at = delete_at - interval '15 days' where id = ?", family.estateId());
        deletion.run();
    }

    private static List<String> tablesHolding(String ids) {
        return EstateRows.allTables().stream()
                .filter(table -> !EstateRows.query("select 1 from " + table + " t where t::text ~ ? limit 1", ids)
                        .isEmpty())
                .toList();
    }

    private static void requireEveryoneTold(Family family, String letter) {
        assertThat(Letters.to(""))
                .filteredOn(mail -> mail.subject().equals(Texts.get("mail_" + letter + "_subject", "The old house")))
                .map(TestMail::to)
                .containsAll(family.members().stream()
                        .map(member -> family.email(member.name()))
                        .toList());
    }
}
