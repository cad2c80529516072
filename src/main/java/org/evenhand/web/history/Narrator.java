package org.evenhand.web.history;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.record.Facts;
import org.evenhand.record.third.Narration;
import org.evenhand.text.Message;
import org.evenhand.web.result.ReviewView;

/** Gives one event's fact what it needs in order to be told. */
record Narrator(Estate estate, Subjects subjects, String actor) implements Narration {

    @Override
    public String person(UUID id) {
        return subjects.person(id.toString());
    }

    @Override
    public Message change(UUID proposal) {
        return subjects.proposal(proposal);
    }

    @Override
    public Message verdict(String status) {
        String key = "verdict_" + status.replace('-', '_');
        return Message.of(
                "history_verdict",
                List.of(Facts.PROVED, Facts.BEST_FOUND, Facts.ADJUSTED).contains(status) ? Message.of(key) : status);
    }

    @Override
    public List<Message> dissent(List<UUID> objecting, List<UUID> silent) {
        return ReviewView.dissent(
                objecting.stream().map(this::person).toList(),
                silent.stream().map(this::person).toList());
    }

    @Override
    public Message time(String instant) {
        try {
            return Message.of("verbatim", estate.local(Instant.parse(instant)));
        } catch (DateTimeException e) {
            return Message.verbatim(instant);
        }
    }
}
