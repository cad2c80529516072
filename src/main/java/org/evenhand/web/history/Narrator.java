package org.evenhand.web.history;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.record.Facts;
import org.evenhand.record.Link;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.evenhand.web.result.ReviewView;
import org.jspecify.annotations.Nullable;

/** Gives one event's fact what it needs in order to be told. */
record Narrator(Estate estate, Subjects subjects, Link link, String actor) implements Narration {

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
        // Under the first two rules, the event counts someone as silent if a change came after their objection.
        return ReviewView.dissent(
                Stream.concat(objecting.stream(), silent.stream().filter(subjects::objects))
                        .map(this::person)
                        .toList(),
                silent.stream()
                        .filter(heir -> !subjects.objects(heir))
                        .map(this::person)
                        .toList());
    }

    @Override
    public Message time(String instant) {
        try {
            return Message.of("verbatim", estate.local(Instant.parse(instant)));
        } catch (DateTimeException e) {
            return Message.verbatim(instant);
        }
    }

    @Override
    public List<String> unasked(UUID proposal) {
        return subjects.unasked(proposal);
    }

    @Override
    public Message moves(List<Facts.Move> moves) {
        return subjects.inWords(moves, link);
    }

    @Override
    public Message party(@Nullable UUID id) {
        return id == null ? Message.of("history_the_estate") : Message.verbatim(person(id));
    }

    @Override
    public Sum money(long amount) {
        return estate.money(amount);
    }

    @Override
    public Message day(String day) {
        try {
            return Message.of("verbatim", LocalDate.parse(day));
        } catch (DateTimeException e) {
            return Message.verbatim(day);
        }
    }

    @Override
    public int entry(UUID id) {
        return subjects.entry(id);
    }
}
