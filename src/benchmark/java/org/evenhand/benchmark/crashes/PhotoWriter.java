package org.evenhand.benchmark.crashes;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;

/** A mediator who photographs a room. Each photo is an item, a picture and two events, all or none. */
final class PhotoWriter extends Writer {
    private final UUID estate;
    private final Set<String> thumbnails = new HashSet<>();
    private int sent;

    PhotoWriter(Family family) {
        super("photos", family.mediator());
        estate = family.estateId();
    }

    @Override
    boolean hasRoom() {
        return sent < Problem.MAX_ITEMS / 4;
    }

    @Override
    Reply write() {
        byte[] photo = Pictures.jpeg(40 + ++sent, 30, Color.BLUE);
        Reply reply = member.post("camera/photo", Map.of("room", "Attic", "photos", photo));
        if (reply.status() == 200) {
            thumbnails.add(Canonical.read(reply.bytes(), JsonNode.class)
                    .at("/thumbnails/0")
                    .asText());
            acknowledged.incrementAndGet();
        }
        return reply;
    }

    @Override
    List<String> losses(Sql database) throws SQLException {
        List<String> stored =
                database.texts("select 'photos/' || id || '/small' from photo where estate_id = '" + estate + "'");
        int items = database.texts("select id from item where estate_id = '" + estate + "'")
                .size();
        long logged = events(verifiedRecord(List.of()), Kind.ITEM_PHOTO_ADDED).count();
        return stored.containsAll(thumbnails) && items == stored.size() && logged == items
                ? List.of()
                : List.of("%d photos acknowledged, %d stored, %d logged, and %d items"
                        .formatted(thumbnails.size(), stored.size(), logged, items));
    }
}
