package org.evenhand.platform.mail;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The letters that wait to be delivered. */
@Singleton
class OutboxTable {
    record Waiting(Letter letter, Instant since) {}

    private final DataSource dataSource;

    OutboxTable(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    UUID add(UUID estateId, Letter letter, @Nullable UUID about) {
        UUID id = UUID.randomUUID();
        update(
                "insert into outbox (id, estate_id, recipient, subject, body, about) values (?, ?, ?, ?, ?, cast(nullif(?, '') as uuid))",
                id,
                estateId,
                letter.to(),
                letter.subject(),
                letter.body(),
                Objects.toString(about, ""));
        return id;
    }

    void noteTrouble(UUID id, MailTrouble trouble) {
        update("""
                insert into mail_trouble (about, estate_id, given_up)
                select about, estate_id, ? from outbox join estate on estate.id = estate_id
                where outbox.id = ? and about is not null
                on conflict (about) do update set given_up = excluded.given_up""", trouble == MailTrouble.REFUSED, id);
    }

    void removeDelivered(UUID id) {
        update(
                "with delivered as (delete from outbox where id = ? returning about) delete from mail_trouble where about in (select about from delivered)",
                id);
    }

    Map<UUID, MailTrouble> troubles(UUID estateId) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement =
                        connection.prepareStatement("select about, given_up from mail_trouble where estate_id = ?")) {
            statement.setObject(1, estateId);
            Map<UUID, MailTrouble> troubles = new HashMap<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    troubles.put(
                            rows.getObject(1, UUID.class),
                            rows.getBoolean(2) ? MailTrouble.REFUSED : MailTrouble.DELAYED);
                }
            }
            return troubles;
        } catch (SQLException e) {
            throw new IllegalStateException("Could not read what became of the mail", e);
        }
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
