package org.evenhand.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.evenhand.testing.TestMail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two instances on one database. The first one's mail server never answers, which keeps its job running. */
class TakeoverIT {
    @TempDir
    Path data;

    private Sql sql;

    @Test
    void aJobOutlivesAStopAndACrashOfItsInstance() throws Exception {
        TestMail.startServer();
        try (var database = EmbeddedDatabase.start(data);
                var silent = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"))) {
            sql = new Sql(database.address());
            try (var first = instance(silent.getLocalPort())) {
                sql.execute("""
                        insert into outbox values (gen_random_uuid(), gen_random_uuid(), 'taken@example.org', 'Once', 'text');
                        insert into jobs (task_name, task_instance, execution_time) select 'deliver-mail', id, now() from outbox
                        """);
                eventually(() -> picked().equals(List.of("t")));
                first.close();
                assertThat(picked()).containsExactly("f");

                first.restart();
                eventually(() -> picked().equals(List.of("t")));
                try (var second = instance(TestMail.port())) {
                    first.kill9();
                    eventually(() -> picked().isEmpty());
                    assertThat(TestMail.messagesTo("taken@example.org"))
                            .as(second.output())
                            .hasSize(1);
                }
            }
        } finally {
            TestMail.stopServer();
        }
    }

    private ServerProcess instance(int smtpPort) {
        var environment = new HashMap<>(ServerProcess.environmentFor(sql.database()));
        environment.putAll(Map.of(
                "EVENHAND_SMTP_HOST", "127.0.0.1",
                "EVENHAND_SMTP_PORT", String.valueOf(smtpPort),
                "EVENHAND_SMTP_SECURITY", "none",
                "EVENHAND_SMTP_FROM", "evenhand@example.org"));
        return ServerProcess.start(data, environment);
    }

    private List<String> picked() throws Exception {
        return sql.texts("select picked from jobs where task_name = 'deliver-mail'");
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(90)).until(condition);
    }
}
