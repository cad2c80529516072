package org.evenhand.estate;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Author;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A participant, as last read.
 *
 * @param seat stands for whoever holds this person's invitation. Sessions, links, drafts and seals are tied to it, and
 *     a re-invitation replaces it, so a new holder reaches nothing of the earlier one's.
 * @param namedLater an auditor who came after the seals, and sees values only if every heir who sealed agrees
 * @param appointed a co-executor, and not the mediator who began the estate
 * @param lists appointed to list, photograph and appraise
 * @param onlyByProxy an heir who counts as joined because someone acts for them, and who has never had a link
 * @param through whoever is acting for this heir in the present request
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
        String languageTag,
        boolean reinvited,
        boolean invited,
        boolean joined,
        boolean namedLater,
        boolean appointed,
        boolean lists,
        boolean onlyByProxy,
        @Nullable Proxy proxy,
        @Nullable Person through) {
    public Author actor() {
        return new Author(inRecord(), through == null ? null : through.inRecord());
    }

    private Event.Actor inRecord() {
        return new Event.Actor(id, name, role.code());
    }

    /** This heir, as their proxy acts for them. */
    public Person actedForBy(Person holder) {
        return new Person(
                id,
                estateId,
                seat,
                name,
                role,
                share,
                email,
                ownEmail,
                languageTag,
                reinvited,
                invited,
                joined,
                namedLater,
                appointed,
                false,
                onlyByProxy,
                proxy,
                holder);
    }

    /** Whose link is being used. */
    public Person holder() {
        return through == null ? this : through;
    }

    public boolean hasNamed(Person other) {
        return proxy != null && proxy.person().equals(other.id());
    }

    public boolean isRepresentedBy(Person other) {
        return proxy != null && proxy.accepted() && hasNamed(other);
    }

    /** Such as "Rosa", or "Pia, for Rosa". */
    public Message signature() {
        return through == null ? Message.verbatim(name) : Message.of("proxy_for", through.name(), name);
    }

    /**
     * Only the one who began the estate does, if they are no heir. Otherwise a mediator who inherits could see them by
     * appointing a friend.
     */
    public boolean seesTotals() {
        return role == Role.MEDIATOR && !appointed;
    }

    public boolean beganTheEstate() {
        return role.mediates() && !appointed;
    }

    public boolean mayList() {
        return role.mediates() || lists;
    }

    /** Whether the mediator still has to invite them. Naming a proxy takes the place of that. */
    public boolean awaitsInvitation() {
        return !invited && canBeInvited();
    }

    /** The invitation of a proxy goes only to whoever named them, since it leads to an heir's answers. */
    public boolean canBeInvited() {
        return !joined && proxy == null && role != Role.PROXY;
    }

    /** From then on, their language is theirs to choose. */
    public boolean joinedInPerson() {
        return joined && !onlyByProxy;
    }

    public boolean everJoinedInPerson() {
        return everJoined() && !onlyByProxy;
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

    /** That of their pages and their mail. Empty until it is chosen, or a page has been shown to them. */
    public Optional<Language> language() {
        return Languages.find(languageTag);
    }

    /** Stands for the seat on a page, without giving it away. */
    public String seatStamp() {
        return Canonical.hash(List.of(seat));
    }

    public String stamp() {
        return Canonical.hash(publicFacts());
    }
}
