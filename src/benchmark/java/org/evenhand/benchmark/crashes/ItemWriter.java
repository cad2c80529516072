package org.evenhand.benchmark.crashes;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** A mediator who lists items. */
final class ItemWriter extends Writer {
    private final UUID estate;
    private final Set<String> listed = new HashSet<>();
    private int sent;

    ItemWriter(Family family) {
        super("items", family.mediator());
        estate = family.estateId();
    }

    @Override
    boolean hasRoom() {
        return sent < Problem.MAX_ITEMS / 4;
    }

    @Override
    Reply write() {
        String name = "Item " + ++sent;
        Reply reply = member.post("new-item", Map.of("name", name, "another", "yes"));
        if (redirected(reply)) {
            listed.add(name);
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    @Override
    List<String> losses(Sql database) throws SQLException {
        Set<String> stored = Set.copyOf(database.texts("select name from item where estate_id = '" + estate + "'"));
        Set<String> logged = events(verifiedRecord(List.of()), Kind.ITEM_ADDED)
                .map(event -> event.at("/data/name").asText())
                .collect(Collectors.toSet());
        List<String> losses = new ArrayList<>();
        listed.stream().filter(name -> !stored.contains(name)).forEach(name -> losses.add(name + " is gone"));
        if (!stored.equals(logged)) {
            losses.add("the items are not those in the history");
        }
        return losses;
    }
}
