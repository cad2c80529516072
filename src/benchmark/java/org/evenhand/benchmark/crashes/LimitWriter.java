package org.evenhand.benchmark.crashes;

import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** An heir who raises the most that they could pay. */
final class LimitWriter extends CountingWriter {
    LimitWriter(Member heir) {
        super("limits", heir);
    }

    @Override
    Reply send(int number) {
        return member.post("valuation/limits/pay", Map.of("pay", number));
    }

    @Override
    int stored(Sql database) {
        return highest(Stream.of(member.get("valuation/limits").ok().value("pay")));
    }
}
