package org.evenhand.web.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.audit.Bookmark;
import org.evenhand.audit.Trail;
import org.evenhand.record.Chain;
import org.evenhand.record.Event;
import org.evenhand.record.Findings;
import org.evenhand.record.Link;
import org.evenhand.record.Mismatch;
import org.evenhand.record.Replay;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** One estate's history as far as it has been read: whether it holds, whom it names, and an index. Not thread-safe. */
final class CheckedHistory {
    private final UUID estate;
    private final Bookmark bookmark;
    private final Replay replay = Replay.of(List.of());
    private final Subjects subjects = new Subjects(List.of());

    /** By place, what the filters ask about. Most events share theirs with many others. */
    private final List<Heading> headings = new ArrayList<>();

    private final Map<Heading, Heading> distinctHeadings = new HashMap<>();
    private Chain.End end = Chain.End.BEFORE_THE_FIRST;
    private @Nullable Message brokenLink;
    private @Nullable Message brokenRule;

    private record Heading(String kind, Set<String> people) {}

    CheckedHistory(UUID estate) {
        this.estate = estate;
        bookmark = new Bookmark(estate);
    }

    /** Reads and checks what is new. Returns false, and reads nothing, if what it has read before is no longer stored as it was. */
    boolean catchUp(Trail trail) {
        Optional<List<Link>> added = trail.linksAfter(bookmark);
        added.ifPresent(links -> links.forEach(this::add));
        return added.isPresent();
    }

    private void add(Link link) {
        subjects.add(link);
        Heading heading = new Heading(link.event().path("kind").asText(), Timeline.concerned(link));
        headings.add(distinctHeadings.computeIfAbsent(heading, first -> first));
        if (brokenLink == null) {
            try {
                Event event = end.checkNext(estate, link);
                end = end.after(link, event);
                follow(event);
            } catch (Mismatch mismatch) {
                brokenLink = mismatch.reason();
            }
        }
    }

    private void follow(Event event) {
        try {
            if (brokenRule == null) {
                replay.follow(event);
            }
        } catch (Mismatch mismatch) {
            brokenRule = mismatch.reason();
        }
    }

    int size() {
        return headings.size();
    }

    /** Like a verifier, it names a broken link before any broken rule. */
    Optional<Message> fault() {
        return headings.isEmpty()
                ? Optional.of(Message.of("verify_no_events"))
                : Optional.ofNullable(brokenLink == null ? brokenRule : brokenLink);
    }

    /** How many results were discarded, and how far the draw settled ties. Nothing, if the history does not hold. */
    List<Message> onResults() {
        return fault().isPresent() ? List.of() : Findings.onResults(replay);
    }

    /** Their places, counted from 0, with the newest first. An empty person or topic stands for all. */
    List<Integer> matching(String person, String topic) {
        return IntStream.iterate(size() - 1, place -> place >= 0, place -> place - 1)
                .filter(place ->
                        person.isEmpty() || headings.get(place).people().contains(person))
                .filter(place -> topic.isEmpty() || headings.get(place).kind().startsWith(topic + "."))
                .boxed()
                .toList();
    }

    Subjects subjects() {
        return subjects;
    }

    Bookmark bookmark() {
        return bookmark;
    }
}
