package org.evenhand.estate;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.Language;

/**
 * A participant, as last read.
 *
 * @param seat stands for whoever holds this person's invitation. Sessions, links, drafts and seals are tied to it, and
 *     a re-invitation replaces it, so a new holder reaches nothing of the earlier one's.
 * @param namedLater an auditor who came after the seals, and sees values only if every heir who sealed agrees
 */
public record Person(
        UUID id,
        UUID estateId,
        UUID seat,
        String name,
        Role role,
        String share,
        String email,
        String ownEmail,
        boolean reinvited,
        boolean invited,
        boolean joined,
        boolean namedLater) {
    public Event.Actor actor() {
        return new Event.Actor(id, name, role.code());
    }

    /** The auditor of the estate's rule, whom the heirs knew of when they answered. */
    public boolean isAuditorByRule() {
        return role == Role.AUDITOR && !namedLater;
    }

    public Receiver asReceiver() {
        return new Receiver(id, name);
    }

    /** A new invitation does not undo this, or it would be a way to decide without them. */
    public boolean everJoined() {
        return joined || reinvited;
    }

    /** What the audit trail says of this person. Their own address is theirs alone. */
    public PersonFact.Details publicFacts() {
        return new PersonFact.Details(id, name, role.code(), email);
    }

    /** The language of the mail that they get. There is only English so far. */
    public Language language() {
        return Language.ENGLISH;
    }

    /** Stands for the seat on a page, without giving it away. */
    public String seatStamp() {
        return Canonical.hash(List.of(seat));
    }

    public String stamp() {
        return Canonical.hash(publicFacts());
    }
}
