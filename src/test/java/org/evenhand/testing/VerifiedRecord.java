package org.evenhand.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Envelope;
import org.evenhand.record.Kind;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.Verification;
import org.evenhand.text.Texts;

/** A record that someone has downloaded, and that has passed the offline check. */
public record VerifiedRecord(byte[] json, List<String> checked) {
    public static VerifiedRecord of(Member anyone, String... receipts) {
        return verify(anyone.get("record.json"), receipts);
    }

    public static VerifiedRecord withValues(Member auditor, String... receipts) {
        return verify(auditor.post("values/record.json", Map.of()), receipts);
    }

    private static VerifiedRecord verify(Reply download, String... receipts) {
        byte[] json = download.ok().bytes();
        return new VerifiedRecord(
                json,
                Verification.of(json, Stream.of(receipts).map(Receipt::parse).toList())
                        .checked());
    }

    /** The data of each event of this kind, oldest first. */
    public List<JsonNode> data(Kind kind) {
        return Canonical.read(json, Envelope.class).events().stream()
                .map(Link::event)
                .filter(event -> event.get("kind").asText().equals(kind.code()))
                .map(event -> event.get("data"))
                .toList();
    }

    public boolean proved() {
        return checked.contains(Texts.get("verify_ok_proved"));
    }
}
