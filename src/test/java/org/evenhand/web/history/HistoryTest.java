package org.evenhand.web.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Kind;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest {
    private final Sql sql = Sql.ofTests();

    @Inject
    Estates estates;

    @Test
    void theDatabaseRefusesToChangeAnEventShortOfDeletingItsEstate() throws SQLException {
        Family family = Family.start().withHeirs("Anna");
        String mine = " where estate_id = '" + family.estateId() + "'";

        for (String change : List.of(
                "update audit_event set hash = hash" + mine,
                "delete from audit_event" + mine + " and seq = 2",
                "delete from audit_event" + mine,
                "truncate audit_event")) {
            assertThatThrownBy(() -> sql.execute(change))
                    .as(change)
                    .hasMessageContaining("Audit events cannot be changed");
        }
        assertThat(sql.texts("select seq from audit_event" + mine)).hasSize(2);
        sql.execute("delete from estate where id = '" + family.estateId() + "'");
        assertThat(sql.texts("select seq from audit_event" + mine)).isEmpty();
    }

    @Test
    void tamperingShowsOnThePageAndStopsTheDivision() throws SQLException {
        Family family = SmallFamily.sealed(Family.testSite());
        Member anna = family.member("Anna");
        String receipt = SmallFamily.receipt(anna.get("receipts"));
        assertThat(anna.get("history").texts("#chain[data-intact=true]")).hasSize(1);

        tamper(
                family,
                "update audit_event set body = convert_to(replace(convert_from(body, 'UTF8'), 'Ben', 'Bob'), 'UTF8')",
                3);
        assertBroken(anna, Texts.get("verify_event_altered", 3));
        tamper(family, "update audit_event set hash = encode(sha256(body), 'hex')", 3);
        assertBroken(anna, Texts.get("verify_event_link", 4));
        tamper(family, "delete from audit_event", 3);
        assertBroken(anna, Texts.get("verify_event_order", 3, 4));
        tamper(
                family,
                "update audit_event set body = 'no JSON', hash = ''",
                Receipt.parse(receipt).seq());
        tamper(family, "update audit_event set body = 'no JSON'", 2);
        assertBroken(anna, Texts.get("verify_event_unreadable", 2));

        assertThat(anna.post("receipts", Map.of("code", receipt)).refused().errorAt("code"))
                .contains("Event 2");
        assertThat(family.mediator().post("close", Map.of()).refused().text()).contains(Texts.get("history_broken"));
    }

    @Test
    void aHistoryThatWasViewedShowsLaterEventsAndIsIntactAgainOnceRepaired() throws SQLException {
        Family family = Family.start().withHeirs("Anna");
        assertThat(numbers(family.mediator().get("history"))).containsExactly(2, 1);

        family.withHeirs("Ben");
        assertThat(numbers(family.mediator().get("history"))).containsExactly(3, 2, 1);

        tamper(family, "update audit_event set hash = reverse(hash)", 2);
        assertBroken(family.mediator(), Texts.get("verify_event_altered", 2));
        tamper(family, "update audit_event set hash = reverse(hash)", 2);
        assertThat(family.mediator().get("history").texts("#chain[data-intact=true]"))
                .hasSize(1);
    }

    @Test
    void aReceiptShowsThatTheEndWasCutOff() throws SQLException {
        Family family = SmallFamily.sealed(Family.testSite());
        Member ben = family.member("Ben");
        String receipt = SmallFamily.receipt(ben.get("receipts"));
        int last = Receipt.parse(receipt).seq();
        assertThat(ben.post("receipts", Map.of("code", receipt)).ok().texts("#confirmed"))
                .hasSize(1);

        tamper(family, "delete from audit_event", last);

        assertThat(ben.post("receipts", Map.of("code", receipt)).refused().errorAt("code"))
                .contains(Texts.get("receipt_beyond", last, last - 1));
        family.mediator().post("close", Map.of()).refused();
    }

    @Test
    void filtersByPersonAndKindAndKeepsThemFromPageToPage() {
        Family family = Family.start().withHeirs("Anna", "Ben").allJoined();
        Member mediator = family.mediator();
        IntStream.rangeClosed(1, 52)
                .forEach(n -> mediator.post("new-item", Map.of("name", "Cup " + n, "another", "yes"))
                        .ok());
        Reply all = mediator.get("history").ok();

        assertThat(numbers(all)).isEqualTo(countdown(59, 10));
        assertThat(numbers(all.press(Texts.get("history_older")))).isEqualTo(countdown(9, 1));
        Reply items = mediator.get("history?topic=item").press(Texts.get("history_older"));
        assertThat(numbers(items)).containsExactly(9, 8);
        assertThat(numbers(items.press(Texts.get("history_newer")))).isEqualTo(countdown(59, 10));

        String anna = "history?person=" + all.option("person", "Anna");
        assertThat(mediator.get(anna).texts(".sentence")).hasSize(3).allMatch(sentence -> sentence.contains("Anna"));
        assertThat(numbers(mediator.get(anna + "&topic=person"))).containsExactly(2);
        assertThat(numbers(mediator.get(anna + "&topic=item"))).isEmpty();
        assertThat(numbers(mediator.get("history?page=99"))).isEqualTo(countdown(9, 1));
        assertThat(numbers(mediator.get("history?page=x"))).isEqualTo(countdown(59, 10));
    }

    @Test
    void everyKindHasASentenceOfItsOwn() {
        Estate estate = estates.find(Family.start().estateId()).orElseThrow();

        assertThat(Stream.of(Kind.values())
                        .map(kind -> entry(estate, kind, Map.of("name", "Piano", "count", 5))
                                .sentence()))
                .doesNotHaveDuplicates()
                .allSatisfy(sentence -> assertThat(sentence).matches("[A-Z][^{}]+\\.\\s*"));
        assertThat(Kind.values()).allMatch(kind -> Texts.has("topic_" + kind.topic()));
    }

    @Test
    void anHeirsNameIsNeverTakenForTheNameOfAField() {
        Estate estate = estates.find(Family.start().estateId()).orElseThrow();
        var shares =
                Map.of("before", Map.of("id", "1", "appraisal", "1"), "after", Map.of("id", "1", "appraisal", "3/4"));

        assertThat(entry(estate, Kind.PERSON_SHARES_SET, shares).details())
                .containsExactly(Texts.get("history_changed", "appraisal", "“1”", "“3/4”"));
    }

    private static Timeline.Entry entry(Estate estate, Kind kind, Object data) {
        var event = new Event(
                estate.id(),
                1,
                Event.NO_PREVIOUS,
                Instant.EPOCH.toString(),
                Event.Actor.SYSTEM,
                kind.code(),
                Canonical.tree(data));
        return new Timeline(estate, List.of()).entry(1, new Link("", Canonical.tree(event)));
    }

    /** As the database's owner can, by turning the triggers off. */
    private void tamper(Family family, String change, int seq) throws SQLException {
        sql.execute("set session_replication_role = replica; %s where estate_id = '%s' and seq = %d"
                .formatted(change, family.estateId(), seq));
    }

    private static void assertBroken(Member viewer, String reason) {
        assertThat(viewer.get("history").ok().texts("#chain[data-intact=false]"))
                .singleElement()
                .asString()
                .contains(reason);
    }

    private static List<Integer> numbers(Reply history) {
        return history.ok().page().select(".timeline > li[value]").eachAttr("value").stream()
                .map(Integer::valueOf)
                .toList();
    }

    private static List<Integer> countdown(int from, int to) {
        return IntStream.iterate(from, n -> n >= to, n -> n - 1).boxed().toList();
    }
}
