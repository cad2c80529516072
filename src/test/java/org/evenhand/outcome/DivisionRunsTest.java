package org.evenhand.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@Tag("slow")
class DivisionRunsTest {
    private final Sql sql = Sql.ofTests();

    @Inject
    RunLedger ledger;

    @AfterEach
    void giveRunsTheirTime() throws SQLException {
        sql.execute("drop function if exists no_time cascade");
    }

    @Test
    void aSearchThatStaysUnfinishedIsFinalizedAsNotFullyProved() throws SQLException {
        Family family = dividedInNoTime();
        double[] first = sortedPercentages(family);
        searchLonger(family);
        assertThat(Arrays.compare(sortedPercentages(family), first)).isNotNegative();

        family.shared().finalized();

        assertThat(family.member("Heir 0").get("allocation").texts("[data-status=best-found] h2"))
                .containsExactly(Texts.get("verdict_best_found"));
        VerifiedRecord record = SmallFamily.audited(family);
        JsonNode result = record.data(Kind.DIVISION_FINISHED).get(1);
        assertThat(record.checked())
                .contains(
                        Texts.get("verify_ok_partly", result.get("provedRanks").asInt(), 4));
        assertThat(record.data(Kind.ESTATE_FINALIZED).get(0).get("status").asText())
                .isEqualTo(Facts.BEST_FOUND);
    }

    @Test
    void aLongerSearchProvesAResultWithinTheBoundThatWasShown() throws SQLException {
        Family family = dividedInNoTime().shared();
        Member mediator = family.mediator();
        double[] first = sortedPercentages(family);
        Matcher bound = Pattern.compile("([\\d.]+)%")
                .matcher(mediator.get("allocation").texts(".verdict p").get(0));
        assertThat(bound.find()).isTrue();
        Reply oldForm = mediator.get("finalize");
        mediator.post("longer", Map.of("minutes", 7)).refused();
        giveRunsTheirTime();

        assertThat(searchLonger(family).texts("[data-status=proved]")).hasSize(1);

        double[] best = sortedPercentages(family);
        assertThat(Arrays.compare(best, first)).isNotNegative();
        mediator.post("longer", Map.of("minutes", 5)).refused();
        mediator.post("finalize", Map.of("run", oldForm.value("run"), "seen", oldForm.value("seen"), "reason", "Now"))
                .refused();
        VerifiedRecord record = SmallFamily.audited(family.shared().finalized());
        assertThat(record.proved()).isTrue();
        int rank = record.data(Kind.DIVISION_FINISHED).get(0).get("provedRanks").asInt();
        assertThat(best[rank] - first[rank]).isLessThanOrEqualTo(Double.parseDouble(bound.group(1)));
    }

    @Test
    void aFailedRunGivesNoResultAndCanBeTriedAgain() throws SQLException {
        Family family = SmallFamily.sealed(Family.testSite());
        String swapPoints = "update seal set points = array[points[2], points[1], points[3]] where estate_id = '"
                + family.estateId() + "'";
        sql.execute(swapPoints);
        family.closed();
        await().atMost(Duration.ofSeconds(60))
                .until(() -> family.member("Anna").get("allocation").text().contains(Texts.get("progress_failed")));
        assertThat(VerifiedRecord.of(family.mediator()).data(Kind.DIVISION_FINISHED))
                .isEmpty();
        sql.execute(swapPoints);

        searchLonger(family);

        VerifiedRecord record = SmallFamily.audited(family.shared().finalized());
        assertThat(record.data(Kind.DIVISION_FAILED)).hasSize(1);
        assertThat(record.proved()).isTrue();
    }

    @Test
    void anHoursSearchHoldsUpNoOtherEstate() throws SQLException {
        Family hard = dividedInNoTime(SmallEstates.alike(new Random(1), 20, 110, 2_000));
        giveRunsTheirTime();
        hard.mediator().post("longer", Map.of("minutes", 60)).ok();
        try {
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> VerifiedRecord.of(hard.mediator())
                                    .data(Kind.DIVISION_STARTED)
                                    .size()
                            == 2);

            Reply other = SmallFamily.sealed(Family.testSite()).closed().awaitDivision();

            assertThat(other.texts("[data-status=proved]")).hasSize(1);
            assertThat(hard.mediator().get("allocation").texts("#progress")).hasSize(1);
        } finally {
            hard.mediator()
                    .post("reopen", Map.of("reason", "That is long enough."))
                    .ok();
        }
    }

    @Test
    void reopeningAbandonsARun() throws SQLException {
        Family family = SmallFamily.sealed(Family.testSite()).divided();
        UUID run = UUID.fromString(sql.texts("update division_run set state = 'QUEUED' where estate_id = '"
                        + family.estateId() + "' returning id")
                .get(0));
        assertThat(ledger.isAwaited(run)).isTrue();

        family.mediator().post("reopen", Map.of("reason", "We found a ring.")).ok();
        assertThat(ledger.isAwaited(run)).isFalse();
        assertThat(ledger.start(run)).isEmpty();
        family.opened();
        assertThat(ledger.isAwaited(run)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LEFT_OUT", "APPRAISALS", "EVENLY"})
    void theRecordVerifiesWhateverIsDoneAboutASilentHeir(String rule) {
        Family family = SmallFamily.listing(Family.testSite())
                .withHeirs("Silent")
                .withItem(Map.of("name", "Car", "appraisal", "9000"))
                .withItem(Map.of("name", "Spoon", "appraisal", "0.50"))
                .withRules(Map.of("silence", rule));
        SmallFamily.sealed(family).divided().shared().finalized();

        assertThat(VerifiedRecord.of(family.member("Ben")).proved()).isFalse();
        VerifiedRecord record = SmallFamily.audited(family);
        assertThat(record.proved()).isTrue();
        assertThat(record.data(Kind.VALUATION_CLOSED)
                        .get(0)
                        .at("/closing/entries/2/basis")
                        .asText())
                .isEqualTo(rule);
        assertThat(record.data(Kind.DIVISION_FINISHED).get(0).get("provedRanks").asInt())
                .isEqualTo(rule.equals("LEFT_OUT") ? 2 : 3);
    }

    private Family dividedInNoTime() throws SQLException {
        return dividedInNoTime(SmallEstates.alike(new Random(1), 4, 12, 1000));
    }

    /** A limit of no seconds has run out before the search starts, however fast the machine. */
    private Family dividedInNoTime(Problem values) throws SQLException {
        Family family = Family.start()
                .withHeirs(IntStream.range(0, values.heirs())
                        .mapToObj(heir -> "Heir " + heir)
                        .toArray(String[]::new))
                .withAuditor(SmallFamily.AUDITOR)
                .withItems(IntStream.range(0, values.items())
                        .mapToObj(item -> "Item " + item)
                        .toArray(String[]::new))
                .allJoined()
                .opened();
        IntStream.range(0, values.heirs())
                .forEach(heir -> family.member("Heir " + heir)
                        .seal(IntStream.range(0, values.items())
                                .boxed()
                                .collect(Collectors.toMap(item -> "Item " + item, item -> values.value(heir, item)))));
        sql.execute("""
                create function no_time() returns trigger language plpgsql as 'begin new.limit_seconds = 0; return new; end';
                create trigger no_time before insert on division_run for each row execute function no_time()
                """);
        assertThat(family.closed().awaitDivision().texts("[data-status=best-found]"))
                .hasSize(1);
        return family;
    }

    private static Reply searchLonger(Family family) {
        family.mediator().get("allocation").press(Texts.get("longer_button")).ok();
        return family.awaitDivision();
    }

    private double[] sortedPercentages(Family family) throws SQLException {
        return sql
                .texts(
                        "select 100.0 * unnest(totals) / unnest(wholes) from (select totals, wholes from division_run where estate_id = '"
                                + family.estateId() + "' order by number desc limit 1) last")
                .stream()
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
    }
}
