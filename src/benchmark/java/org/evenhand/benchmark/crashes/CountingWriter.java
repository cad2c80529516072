package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.record.Kind;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** Someone who replaces one thing by ever higher numbers, so that an older one shows as a loss. */
abstract class CountingWriter extends Writer {
    private int sent;
    private int saved;

    CountingWriter(String kind, Member member) {
        super(kind, member);
    }

    /** Returns the last reply, which {@link #redirected} tells from a failure. */
    abstract Reply send(int number);

    /** 0 before the first write. */
    abstract int stored(Sql database) throws SQLException;

    /** The same according to the history. Drafts have none. */
    int logged(Sql database) throws SQLException {
        return stored(database);
    }

    @Override
    final Reply write() {
        Reply reply = send(++sent);
        if (redirected(reply)) {
            saved = sent;
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    @Override
    final List<String> losses(Sql database) throws SQLException {
        int stored = stored(database);
        int logged = logged(database);
        return stored >= saved && logged == stored
                ? List.of()
                : List.of("%s: %d acknowledged, %d stored, %d logged".formatted(kind, saved, stored, logged));
    }

    /** The highest of the numbers that stand in these texts, or 0. */
    static int highest(Stream<String> texts) {
        return texts.mapToInt(text -> Integer.parseInt("0" + text.replaceAll("\\D", "")))
                .max()
                .orElse(0);
    }

    int highestLogged(Kind kind, String pointer) {
        return highest(events(verifiedRecord(List.of()), kind)
                .map(event -> event.at(pointer).asText()));
    }
}
