package org.evenhand.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Link;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "audit_event")
@IdClass(StoredEvent.Key.class)
class StoredEvent extends PanacheEntityBase {
    record Key(UUID estateId, int seq) implements Serializable {}

    @Id
    UUID estateId;

    @Id
    int seq;

    String hash;
    byte[] body;

    /** Whether it is of record version 3 or later, as every event after it then has to be. */
    boolean statesVersion;

    Link link() {
        return link(hash, body);
    }

    static Link link(String hash, byte[] body) {
        try {
            return new Link(hash, Canonical.read(body, JsonNode.class));
        } catch (UncheckedIOException e) {
            // A damaged event must show as a break in the chain, and not make the whole history unreadable.
            return new Link(hash, NullNode.getInstance());
        }
    }
}
