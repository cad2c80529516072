package org.evenhand.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** The test holds the estate's lock until the requests are all waiting for it, so they overlap on any machine. */
@QuarkusTest
@Tag("slow")
class AtOnceTest {
    private final Sql sql = Sql.ofTests();
    private final ExecutorService browsers = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        browsers.shutdownNow();
    }

    @Test
    void twentyHeirsSealWhileTheMediatorCloses() throws Exception {
        List<String> heirs =
                IntStream.rangeClosed(1, 20).mapToObj(n -> "Heir " + n).toList();
        Family family = Family.start()
                .withHeirs(heirs.toArray(String[]::new))
                .withAuditor(SmallFamily.AUDITOR)
                .withItems("Piano", "Watch")
                .allJoined()
                .opened();
        Map<String, Reply> checkPages = new HashMap<>();
        heirs.forEach(heir -> checkPages.put(
                heir,
                family.member(heir)
                        .value(Map.of("Piano", 1 + heirs.indexOf(heir), "Watch", 10))
                        .ok()));
        Map<String, String> withoutAnyone =
                sql.texts("select id from person where estate_id = '" + family.estateId() + "'").stream()
                        .collect(Collectors.toMap(id -> "without-" + id, id -> "yes"));
        Map<String, Future<Reply>> sealing = new LinkedHashMap<>();
        Consumer<String> seal = heir -> sealing.put(
                heir,
                browsers.submit(() -> family.member(heir)
                        .post(
                                "valuation/seal",
                                Map.of("seen", checkPages.get(heir).value("seen")))));

        Future<Reply> closing;
        try (Connection lock = lock(family)) {
            heirs.subList(0, 7).forEach(seal);
            awaitWaiting(7);
            closing = browsers.submit(() -> family.mediator().post("close", withoutAnyone));
            awaitWaiting(8);
            heirs.subList(7, 14).forEach(seal);
            awaitWaiting(15);
            heirs.subList(14, 20).forEach(seal);
            lock.rollback();
        }

        closing.get().ok();
        Map<String, String> receipts = new HashMap<>();
        for (String heir : heirs) {
            Reply reply = sealing.get(heir).get();
            if (reply.status() == 200) {
                receipts.put(heir, SmallFamily.receipt(reply));
            } else {
                assertThat(reply.refused().text()).contains(Texts.get("seal_closed"));
            }
        }
        assertThat(receipts).hasSizeBetween(1, 19);
        family.awaitDivision();
        VerifiedRecord record = SmallFamily.audited(
                family.shared().finalized(), receipts.values().toArray(String[]::new));
        assertThat(record.data(Kind.VALUATION_CLOSED).get(0).at("/closing/entries"))
                .filteredOn(entry -> entry.get("basis").asText().equals("SEALED"))
                .map(entry -> entry.get("name").asText())
                .containsExactlyInAnyOrderElementsOf(receipts.keySet());
        assertThat(record.proved()).isTrue();
    }

    @Test
    void twoClosingsGiveOneRunAndTwoFinalizesOneResult() throws Exception {
        Family family = SmallFamily.sealed(Family.testSite());
        Member mediator = family.mediator();
        twiceAtOnce(family, () -> mediator.post("close", Map.of()));
        family.awaitDivision();
        Reply form = family.shared().mediator().get("finalize");
        Map<String, String> fields =
                Map.of("run", form.value("run"), "seen", form.value("seen"), "reason", "It is time.");

        twiceAtOnce(family, () -> mediator.post("finalize", fields));

        VerifiedRecord record = SmallFamily.audited(family);
        assertThat(record.data(Kind.DIVISION_STARTED)).hasSize(1);
        assertThat(record.data(Kind.ESTATE_FINALIZED)).hasSize(1);
    }

    private void twiceAtOnce(Family family, Callable<Reply> request) throws Exception {
        List<Future<Reply>> replies;
        try (Connection lock = lock(family)) {
            replies = List.of(browsers.submit(request), browsers.submit(request));
            awaitWaiting(2);
            lock.rollback();
        }
        for (Future<Reply> reply : replies) {
            reply.get().ok();
        }
    }

    private Connection lock(Family family) throws SQLException {
        return sql.holding("select from estate where id = '" + family.estateId() + "' for update");
    }

    private void awaitWaiting(int requests) {
        await().atMost(Duration.ofSeconds(30)).until(() -> sql.waitingForLocks().size() >= requests);
    }
}
