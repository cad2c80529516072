package org.evenhand.record;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.evenhand.record.json.Shape;

/** Checks that events follow one another with none altered, dropped or moved. */
public final class Chain {
    private Chain() {}

    /** @throws Mismatch at the first link that does not hold */
    public static List<Event> check(UUID estate, List<Link> links) {
        Mismatch.unless(!links.isEmpty(), "verify_no_events");
        List<Event> events = new ArrayList<>();
        String previous = Event.NO_PREVIOUS;
        for (Link link : links) {
            int place = events.size() + 1;
            Event event = Event.read(link.event(), place);
            Mismatch.unless(Shape.hashable(link.event()) && event.data().isObject(), "verify_event_unreadable", place);
            Mismatch.unless(Canonical.hash(link.event()).equals(link.hash()), "verify_event_altered", place);
            Mismatch.unless(event.seq() == place, "verify_event_order", place, event.seq());
            Mismatch.unless(previous.equals(event.prev()), "verify_event_link", place);
            Mismatch.unless(estate.equals(event.estate()), "verify_event_estate", place);
            Mismatch.unless(
                    event.preamble() != null
                            || place == 1
                            || events.get(place - 2).preamble() == null,
                    "verify_event_version",
                    place);
            events.add(event);
            previous = link.hash();
        }
        return events;
    }
}
