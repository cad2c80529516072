package org.evenhand.platform.mail;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;

/** The letters that wait to be delivered. */
@Singleton
class OutboxTable {
    record Waiting(Letter letter, Instant since) {}

    private final DataSource dataSource;

    OutboxTable(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    UUID add(UUID estateId, Letter letter) {
        UUID id = UUID.randomUUID();
        update(
                "insert into outbox (id, estate_id, recipient, subject, body) values (?, ?, ?, ?, ?)",
                id,
                estateId,
                letter.to(),
                letter.subject(),
                letter.body());
        return id;
    }

    Optional<Waiting> find(UUID id) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(
                        "select recipient, subject, body, queued_at from outbox where id = ?")) {
            statement.setObject(1, id);
            try (ResultSet row = statement.executeQuery()) {
                if (!row.next()) {
                    return Optional.empty();
                }
                var letter = new Letter(row.getString(1), row.getString(2), row.getString(3));
                return Optional.of(new Waiting(letter, row.getTimestamp(4).toInstant()));
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Could not read the outbox", e);
        }
    }

    void remove(UUID id) {
        update("delete from outbox where id = ?", id);
    }

    void removeAllOf(UUID estateId) {
        update("delete from outbox where estate_id = ?", estateId);
    }

    private void update(String sql, Object... values) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("Could not write to the outbox", e);
        }
    }
}
