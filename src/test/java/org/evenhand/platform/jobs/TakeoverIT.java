package org.evenhand.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two instances on one database. Their mail server never answers, which keeps their mail jobs running. */
@Tag("slow")
class TakeoverIT {
    @TempDir
    Path data;

    private Sql sql;

    @Test
    void twoInstancesShareTheWorkAndOneTakesOverFromTheOther() throws Exception {
        try (var database = EmbeddedDatabase.start(data);
                var silent = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
            sql = new Sql(database.address());
            try (var first = instance("first", silent);
                    var second = instance("second", silent)) {
                Family family = SmallFamily.listing(first.url()).opened();
                sealAcross(family.member("Anna"), first, second, SmallFamily.ANNAS);
                sealAcross(family.member("Ben"), second, first, SmallFamily.BENS);

                ServerProcess survivor;
                try (Connection stall = sql.holding("lock table division_certificate")) {
                    family.closed();
                    eventually(() -> !sql.waitingForLocks().isEmpty());
                    // Two heartbeats, so the idle instance has looked at the queue several times.
                    awaitHeartbeat();
                    awaitHeartbeat();
                    assertThat(VerifiedRecord.of(family.mediator()).data(Kind.DIVISION_STARTED))
                            .hasSize(1);
                    assertThat(sql.waitingForLocks()).singleElement().isIn("first", "second");
                    boolean firstDivides = sql.waitingForLocks().contains("first");
                    (firstDivides ? first : second).kill9();
                    survivor = firstDivides ? second : first;
                    stall.rollback();
                }

                family.members().forEach(member -> member.browser().moveTo(survivor.url()));
                family.awaitDivision();
                VerifiedRecord record = SmallFamily.audited(family.shared().finalized());
                assertThat(record.proved()).isTrue();
                assertThat(record.data(Kind.DIVISION_STARTED)).hasSize(2);
                assertThat(record.data(Kind.DIVISION_FINISHED)).hasSize(1);

                handsItsWorkBackWhenStopped(survivor);
            }
        }
    }

    /** Each form comes from one instance and is sent to the other. */
    private static void sealAcross(Member heir, ServerProcess one, ServerProcess other, Map<String, Integer> values) {
        heir.browser().moveTo(one.url());
        Map<String, Object> fields =
                Member.valueFields(heir.get("valuation?show=all").ok(), values);
        fields.put("go", "check");
        heir.browser().moveTo(other.url());
        Reply check = heir.post("valuation", fields).ok();
        heir.browser().moveTo(one.url());
        heir.post("valuation/seal", Map.of("seen", check.value("seen"))).ok();
    }

    private void handsItsWorkBackWhenStopped(ServerProcess survivor) throws SQLException {
        String holders = "select distinct picked_by from jobs where picked and task_name = 'deliver-mail'";
        eventually(() -> sql.texts(holders).size() == 1
                && sql.texts(holders + " and last_heartbeat < now() - interval '10s'")
                        .isEmpty());
        List<String> letters = sql.texts("select id from outbox");

        survivor.close();

        assertThat(sql.texts("select task_instance from jobs where not picked")).containsAll(letters);
    }

    private void awaitHeartbeat() throws SQLException {
        String query = "select last_heartbeat from heavy_jobs";
        List<String> before = sql.texts(query);
        eventually(() -> !sql.texts(query).equals(before));
    }

    private ServerProcess instance(String name, ServerSocket smtp) {
        var environment = new HashMap<>(ServerProcess.environmentFor(sql.database()));
        environment.putAll(Map.of(
                "EVENHAND_CONNECTION_NAME", name,
                "EVENHAND_SMTP_HOST", "127.0.0.1",
                "EVENHAND_SMTP_PORT", String.valueOf(smtp.getLocalPort()),
                "EVENHAND_SMTP_SECURITY", "none",
                "EVENHAND_SMTP_FROM", "evenhand@example.org"));
        return ServerProcess.start(data, environment);
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(90)).until(condition);
    }
}
