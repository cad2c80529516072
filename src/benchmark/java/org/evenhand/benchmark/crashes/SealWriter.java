package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.record.Kind;
import org.evenhand.record.Receipt;
import org.evenhand.testing.Family;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;
import org.evenhand.web.page.Exchange;

/** An heir who seals again and again, and keeps every receipt. */
final class SealWriter extends Writer {
    private final UUID estate;
    private final List<String> lots;
    private final List<Receipt> receipts = new ArrayList<>();
    private int sent;

    SealWriter(Family family, String heir) {
        super("seals with limits", family.member(heir));
        member.withRoomFor(3, "Hall").payingAtMost(100);
        estate = family.estateId();
        lots = member.get("valuation?show=all").ok().page().select("[data-lot]").eachAttr("data-lot");
    }

    List<Receipt> receipts() {
        return receipts;
    }

    @Override
    Reply write() {
        // Sealing the same points again would write nothing.
        int first = 1 + ++sent % 999;
        Reply reply = member.post(
                "valuation/autosave", Map.of("value-" + lots.get(0), first, "value-" + lots.get(1), 1000 - first));
        if (reply.status() == 200) {
            reply = member.get("valuation/check");
        }
        if (reply.status() == 200) {
            Reply checked = reply;
            reply = member.post("valuation/seal", Map.of("seen", checked.value("seen")));
            if (reply.status() == Exchange.REFUSED) {
                // Nothing else changes this heir's draft, so the two pages show where the fault lies.
                System.err.printf(
                        "%s saved %d and %d, was shown%n%s%nand on sealing%n%s%n",
                        member.name(),
                        first,
                        1000 - first,
                        checked.page().select("main"),
                        reply.page().select("main"));
            }
        }
        if (reply.status() == 200) {
            receipts.add(Receipt.parse(reply.texts(".receipt .code").get(0)));
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    @Override
    List<String> losses(Sql database) throws SQLException {
        List<String> logged = events(verifiedRecord(receipts), Kind.VALUATION_SEALED)
                .filter(event -> event.at("/actor/name").asText().equals(member.name()))
                .map(event -> event.at("/data/commitment").asText())
                .toList();
        List<String> stored = database.texts(
                "select commitment from seal join person on person.id = heir_id where seal.estate_id = '%s' and name = '%s'"
                        .formatted(estate, member.name()));
        return logged.size() >= receipts.size() && stored.equals(logged.subList(logged.size() - 1, logged.size()))
                ? List.of()
                : List.of("the seal of " + member.name() + " is not their last in the history");
    }
}
