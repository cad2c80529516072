package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import org.evenhand.text.Message;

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
}
