package org.evenhand.testing;

import java.util.List;
import java.util.stream.Stream;

/** The mail that has been written so far, delivered or not. So a test need not wait to know that there is no other. */
public final class Letters {
    private Letters() {}

    /** @param ending of the recipient's address */
    public static List<TestMail> to(String ending) {
        // The queue first: a letter leaves it only after it has arrived.
        List<TestMail> queued =
                EstateRows.query("select concat_ws(E'\\n', recipient, subject, body) from outbox").stream()
                        .map(row -> row.split("\n", 3))
                        .map(parts -> new TestMail(parts[0], parts[1], parts[2]))
                        .toList();
        return Stream.concat(queued.stream(), TestMail.all().stream())
                .filter(mail -> mail.to().endsWith(ending))
                .map(mail -> new TestMail(mail.to(), mail.subject(), mail.body().strip()))
                .distinct()
                .toList();
    }
}
