package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** Two heirs in review who give one thing back and forth: one offers it, and the other agrees. */
final class OfferWriter extends Writer {
    private final Family family;
    private int offered;
    private int agreed;

    OfferWriter(String site) {
        this(new Family(site, false)
                .withHeirs("Anna", "Ben")
                .withItems("Lamp")
                .allJoined()
                .opened());
    }

    private OfferWriter(Family family) {
        super("offers and agreements", family.mediator());
        this.family = family;
        List.of("Anna", "Ben").forEach(heir -> family.member(heir).seal(Map.of("Lamp", 1)));
        family.divided().shared();
    }

    /** The page shows every change so far, and grows slow. */
    @Override
    boolean hasRoom() {
        return offered < 40;
    }

    @Override
    Reply write() {
        Member receiver = family.member("Anna");
        Member giver = family.member("Ben");
        Reply result = receiver.get("allocation");
        if (result.status() == 200 && !result.texts("#own h3").isEmpty()) {
            giver = receiver;
            receiver = family.member("Ben");
            result = receiver.get("allocation");
        }
        if (result.status() != 200) {
            return result;
        }
        boolean waiting = result.text().contains("Agree to this change");
        Reply reply = waiting ? result.press("Agree to this change") : offer(giver);
        if (redirected(reply)) {
            agreed += waiting ? 1 : 0;
            offered += waiting ? 0 : 1;
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    private static Reply offer(Member giver) {
        Reply reply = giver.get("offer?kind=gift");
        if (reply.status() == 200) {
            reply = reply.press("Continue", Map.of("lot", reply.value("lot"), "to", reply.value("to")));
        }
        return reply.status() == 200 ? reply.press("Send my offer") : reply;
    }

    @Override
    List<String> losses(Sql database) throws SQLException {
        List<String> states = database.texts(
                "select proposal.state from proposal join division_run run on run.id = run_id where estate_id = '"
                        + family.estateId() + "'");
        long logged = events(verifiedRecord(List.of()), Kind.REVIEW_PROPOSED).count();
        return states.size() >= offered && Collections.frequency(states, "AGREED") >= agreed && logged == states.size()
                ? List.of()
                : List.of("%d offers and %d agreements acknowledged, %d logged, and stored %s"
                        .formatted(offered, agreed, logged, states));
    }
}
