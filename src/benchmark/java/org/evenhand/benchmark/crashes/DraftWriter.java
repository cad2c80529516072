package org.evenhand.benchmark.crashes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Canonical;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** An heir whose page saves values as they are typed. Each is larger than the last, so an older one shows as a loss. */
final class DraftWriter extends Writer {
    private final List<String> lots;
    private final Map<String, Integer> saved = new HashMap<>();
    private int sent;

    DraftWriter(Member heir) {
        super("draft values", heir);
        lots = heir.get("valuation?show=all").ok().page().select("[data-lot]").eachAttr("data-lot");
    }

    @Override
    Reply write() {
        String lot = lots.get(++sent % lots.size());
        Reply reply = member.post("valuation/autosave", Map.of("value-" + lot, sent));
        if (reply.status() == 200
                && Canonical.read(reply.bytes(), JsonNode.class).path("saved").has(lot)) {
            saved.put(lot, sent);
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    @Override
    List<String> losses(Sql database) {
        Reply page = member.get("valuation?show=all").ok();
        return saved.entrySet().stream()
                .filter(last -> Integer.parseInt("0" + page.value("value-" + last.getKey())) < last.getValue())
                .map(last -> "the price " + last.getValue() + " of " + member.name() + " is gone")
                .toList();
    }
}
