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
        End end = End.BEFORE_THE_FIRST;
        for (Link link : links) {
            Event event = end.checkNext(estate, link);
            events.add(event);
            end = end.after(link, event);
        }
        return events;
    }

    /**
     * All that the next link depends on, so that a chain can be checked as it grows.
     *
     * @param statesVersion whether the last event does, as every one after it then has to
     */
    public record End(int length, String hash, boolean statesVersion) {
        public static final End BEFORE_THE_FIRST = new End(0, Event.NO_PREVIOUS, false);

        /** @throws Mismatch unless the link holds */
        public Event checkNext(UUID estate, Link link) {
            int place = length + 1;
            Event event = Event.read(link.event(), place);
            Mismatch.unless(Shape.hashable(link.event()) && event.data().isObject(), "verify_event_unreadable", place);
            Mismatch.unless(Canonical.hash(link.event()).equals(link.hash()), "verify_event_altered", place);
            Mismatch.unless(event.seq() == place, "verify_event_order", place, event.seq());
            Mismatch.unless(hash.equals(event.prev()), "verify_event_link", place);
            Mismatch.unless(estate.equals(event.estate()), "verify_event_estate", place);
            Mismatch.unless(event.preamble() != null || !statesVersion, "verify_event_version", place);
            return event;
        }

        public End after(Link link, Event checked) {
            return new End(length + 1, link.hash(), checked.preamble() != null);
        }
    }
}
