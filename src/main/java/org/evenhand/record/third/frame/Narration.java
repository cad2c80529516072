package org.evenhand.record.third.frame;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.Facts;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.jspecify.annotations.Nullable;

/** What a fact needs from the rest of the history in order to be told, since it names people and proposals by id. */
public interface Narration {

    String actor();

    String person(UUID id);

    /** What a proposal would do. */
    Message change(UUID proposal);

    /** A sentence on what the status of a result claims. */
    Message verdict(String status);

    /** A sentence on those who object, and one on those who gave no answer, where there are any. */
    List<Message> dissent(List<UUID> objecting, List<UUID> silent);

    /** @param instant as an event writes it */
    Message time(String instant);

    /** Those who give or get something in a proposal that did not ask them. */
    List<String> unasked(UUID proposal);

    Message moves(List<Facts.Move> moves);

    /** @param id null for the estate itself */
    Message party(@Nullable UUID id);

    Sum money(long amount);

    /** @param day as an event writes it */
    Message day(String day);

    /** The number of an entry in the account. */
    int entry(UUID id);
}
