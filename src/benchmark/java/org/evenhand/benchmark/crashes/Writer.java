package org.evenhand.benchmark.crashes;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.Receipt;
import org.evenhand.record.Verification;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** One person who keeps sending changes, and remembers those that the server acknowledged. */
abstract class Writer {
    /** What it writes, in the plural. */
    final String kind;

    final Member member;
    final AtomicInteger acknowledged = new AtomicInteger();

    Writer(String kind, Member member) {
        this.kind = kind;
        this.member = member;
    }

    boolean hasRoom() {
        return true;
    }

    /** Sends one change, and returns the last reply to it. */
    abstract Reply write();

    /** Describes each acknowledged change that the server no longer has, and each that it has only in part. */
    abstract List<String> losses(Sql database) throws SQLException;

    /** The family record, once it has verified. */
    JsonNode verifiedRecord(List<Receipt> receipts) {
        byte[] record = member.get("record.json").ok().bytes();
        Verification.of(record, receipts);
        return Canonical.read(record, JsonNode.class);
    }

    static Stream<JsonNode> events(JsonNode record, Kind kind) {
        return record.get("events")
                .valueStream()
                .map(link -> link.get("event"))
                .filter(event -> event.get("kind").asText().equals(kind.code()));
    }

    /** Whether the server redirected after the change, even if the page it pointed to then failed. */
    static boolean redirected(Reply reply) {
        return String.valueOf(reply.address().getQuery()).contains("done=");
    }
}
