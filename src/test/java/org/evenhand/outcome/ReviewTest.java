package org.evenhand.outcome;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class ReviewTest {
    private final Sql sql = Sql.ofTests();
    private Family family;
    private Member mediator;

    @BeforeEach
    void shareADivision() {
        family = SmallFamily.sealed(Family.testSite()).divided().shared();
        mediator = family.mediator();
    }

    @Test
    void aResultFromBeforeReopeningCannotBeFinalized() {
        Map<String, String> oldForm = finalizeForm();
        propose("Piano", "Watch");
        mediator.post("reopen", Map.of("reason", "We found a ring.")).ok();
        mediator.post("finalize", oldForm).refused();

        SmallFamily.sealed(family.withItems("Ring")).divided().shared();
        assertThat(mediator.post("finalize", oldForm).refused().text()).contains(Texts.get("stale_run"));

        VerifiedRecord record = SmallFamily.audited(family.finalized());
        assertThat(record.proved()).isTrue();
        assertThat(record.data(Kind.ESTATE_FINALIZED))
                .singleElement()
                .matches(end -> end.get("owners").size() == 4);
    }

    @Test
    void aResultWhoseRowsWereChangedUnderneathCannotBeFinalized() throws SQLException {
        propose("Piano", "Watch");
        press(mediator, "review_withdraw").ok();
        String estate = "estate_id = '" + family.estateId() + "'";
        String run = "run_id = '" + finalizeForm().get("run") + "'";

        refusedWhile("item", "name", "name || '!'", estate);
        refusedWhile("person", "share", "position + 1", estate);
        refusedWhile("seal", "points", "array[points[2], points[1], points[3]]", estate);
        refusedWhile("seal", "commitment", "reverse(commitment)", estate);
        refusedWhile("division_run", "owners", "array[1, 0, 0]", estate);
        refusedWhile("division_run", "totals", "array[1000, 1000]", estate);
        refusedWhile("division_certificate", "content", "''", run);
        refusedWhile("proposal", "state", "'AGREED'", run);

        assertThat(SmallFamily.audited(family.finalized()).proved()).isTrue();
    }

    @Test
    void aDeclinedOrWithdrawnChangeMovesNothing() {
        Member anna = family.member("Anna");
        Member ben = family.member("Ben");
        propose("Piano", "Watch");
        Reply bensOldPage = ben.get("allocation");
        press(anna, "review_agree").ok();
        press(ben, "review_decline").ok();
        bensOldPage.press(Texts.get("review_agree")).refused();

        propose("Piano", "Lamp");
        bensOldPage = ben.get("allocation");
        press(anna, "review_agree").ok();
        mediator.post("finalize", finalizeForm()).refused();
        press(mediator, "review_withdraw").ok();
        bensOldPage.press(Texts.get("review_agree")).refused();

        assertThat(family.finalized().mediator().get("allocation").texts("[data-status=proved]"))
                .hasSize(1);
        VerifiedRecord record = SmallFamily.audited(family);
        assertThat(record.checked()).contains(Texts.get("verify_ok_final"));
        assertThat(record.data(Kind.REVIEW_DECLINED)).hasSize(1);
        assertThat(record.data(Kind.REVIEW_WITHDRAWN)).hasSize(1);
        assertThat(record.data(Kind.REVIEW_ADJUSTED)).isEmpty();
    }

    @Test
    void afterFinalNoPageShowsAnotherAllocationThanTheOneLogged() throws SQLException {
        Member anna = family.member("Anna");
        propose("Piano", "Watch");
        press(anna, "review_agree").ok();
        press(family.member("Ben"), "review_agree").ok();
        assertThat(SmallFamily.audited(family.finalized()).checked()).contains(Texts.get("verify_ok_adjusted"));
        String runs = " from division_run where estate_id = '" + family.estateId() + "'";
        String setState = "update proposal set state = '%s' where run_id in (select id" + runs + ")";

        sql.execute(setState.formatted("DECLINED"));
        assertThat(anna.get("agreement.pdf").expect(409).text()).contains(Texts.get("history_broken"));
        sql.execute(setState.formatted("AGREED"));
        anna.get("allocation").ok();
        sql.execute(
                "set session_replication_role = replica; delete from audit_event where (estate_id, seq) in (select estate_id, final_seq"
                        + runs + ")");
        assertThat(anna.get("allocation").expect(409).text()).contains(Texts.get("history_broken"));
        assertThat(anna.get("history").ok().texts("#chain[data-intact=false]")).hasSize(1);
    }

    private void refusedWhile(String table, String column, String wrong, String rows) throws SQLException {
        String key = table.equals("division_certificate") ? "run_id" : "id";
        List<String> undo = sql.texts(
                "select format('update %1$s set %2$s = %%L where %3$s = %%L', %2$s, %3$s) from %1$s where %4$s"
                        .formatted(table, column, key, rows));
        sql.execute("update %s set %s = %s where %s".formatted(table, column, wrong, rows));

        assertThat(mediator.post("finalize", finalizeForm()).refused().text())
                .as(table + "." + column)
                .containsAnyOf(Texts.get("stale_terms"), Texts.get("stale_seals"));
        sql.execute(String.join(";", undo));
    }

    private Map<String, String> finalizeForm() {
        Reply form = mediator.get("finalize").ok();
        return Map.of("run", form.value("run"), "seen", form.value("seen"), "reason", "It is time.");
    }

    private void propose(String lot, String swap) {
        Reply form = mediator.get("proposals");
        mediator.post(
                        "proposals",
                        Map.of(
                                "run",
                                form.value("run"),
                                "lot",
                                form.option("lot", lot),
                                "swap",
                                form.option("swap", swap),
                                "reason",
                                "No room."))
                .ok();
    }

    private static Reply press(Member who, String textKey) {
        return who.get("allocation").press(Texts.get(textKey));
    }
}
