package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DatabaseOutageTest {
    @Inject
    DataSource dataSource;

    @Test
    void aLostConnectionIsAnOutageAndTheNextOneWorks() throws SQLException {
        assertThat(failureOf("select pg_terminate_backend(pg_backend_pid())")).matches(DatabaseOutage::isCauseOf);
        assertThat(execute("select 1")).isTrue();
    }

    @Test
    void aRefusedRowIsNoOutageAndIsNotQuoted() {
        Throwable failure =
                failureOf("create temporary table t (points int check (points < 0)); insert into t select 86000 + 421");

        assertThat(DatabaseOutage.isCauseOf(failure)).isFalse();
        assertThat(failure).rootCause().hasMessageContaining("check").hasMessageNotContaining("86421");
    }

    @Test
    void theTransactionOfAVanishedInstanceDoesNotKeepItsLocks() throws SQLException {
        try (var connection = dataSource.getConnection();
                var statement = connection.createStatement();
                var setting = statement.executeQuery("show idle_in_transaction_session_timeout")) {
            setting.next();
            assertThat(setting.getString(1)).isEqualTo("2min");
        }
    }

    private Throwable failureOf(String sql) {
        return catchThrowable(() -> QuarkusTransaction.requiringNew().call(() -> execute(sql)));
    }

    private boolean execute(String sql) throws SQLException {
        try (var connection = dataSource.getConnection();
                var statement = connection.createStatement()) {
            return statement.execute(sql);
        }
    }
}
