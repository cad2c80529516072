package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Proxies;
import org.evenhand.estate.people.Seats;
import org.evenhand.record.third.AccessFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;

/** An invitation works once. Whoever claims it gets a personal link that the mediator never sees. */
@ApplicationScoped
@Transactional
public class Invitations {
    private final Estates estates;
    private final People people;
    private final Seats seats;
    private final Trail trail;
    private final Post post;
    private final LinkAddresses addresses;
    private final Clock clock;
    private final Proxies proxies;

    Invitations(
            Estates estates,
            People people,
            Seats seats,
            Trail trail,
            Post post,
            LinkAddresses addresses,
            Clock clock,
            Proxies proxies) {
        this.estates = estates;
        this.people = people;
        this.seats = seats;
        this.trail = trail;
        this.post = post;
        this.addresses = addresses;
        this.clock = clock;
        this.proxies = proxies;
    }

    public record Invitation(Person person, String link, boolean mailed) {}

    /** @param usable false once it has been claimed or replaced */
    public record Offer(Person person, boolean usable) {}

    /** Invites those of the chosen who have not joined. Invitations that were already passed on keep working. */
    public List<Invitation> inviteAll(Person by, Predicate<Person> chosen) {
        Estate estate = estates.lockForMediator(by);
        return people.all(estate.id()).stream()
                .filter(chosen.and(Person::canBeInvited))
                .map(person -> issue(estate, by, person.invited() ? person : seats.vacate(person), false))
                .toList();
    }

    /** @param evenIfJoined the mediator has confirmed that the present holder is to be shut out */
    public Invitation invite(Person by, UUID personId, boolean evenIfJoined) {
        Estate estate = estates.lockForMediator(by);
        Person person = people.get(estate.id(), personId);
        NotAllowed.unless(!person.beganTheEstate() && person.role() != Role.PROXY);
        if (person.id().equals(by.id())) {
            throw new Refusal("people_not_yourself");
        }
        if ((person.joined() || person.proxy() != null) && !evenIfJoined) {
            throw FieldRefusal.at("replace", "invite_confirm", person.name());
        }
        if (person.joined()) {
            post.tell(estate, person, "replaced", by.name());
        }
        return issue(estate, by, seats.vacate(person), person.joined());
    }

    /** For someone whom an heir or the mediator has named after the seals. The caller holds the lock, and logs the act. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Invitation inviteLaterAuditor(Person auditor) {
        NotAllowed.unless(auditor.namedLater() && !auditor.joined());
        Person invited = auditor.invited() ? auditor : seats.vacate(auditor);
        return new Invitation(invited, linkFor(invited), false);
    }

    /** For someone from outside who has just been named to act for an heir. The caller holds the lock, and has logged that. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Invitation inviteProxy(Person proxy) {
        NotAllowed.unless(proxy.role() == Role.PROXY && !proxy.joined());
        return new Invitation(proxy, linkFor(proxy), false);
    }

    public Optional<Offer> offer(String token) {
        return StoredCredential.of(StoredCredential.Use.INVITATION, token)
                .flatMap(invitation -> people.find(invitation.personId)
                        .map(person -> new Offer(
                                person, !person.joined() && person.seat().equals(invitation.seat))));
    }

    /** Empty if the invitation is unknown, used or replaced. */
    public Optional<Person> claim(String token, String typedEmail) {
        return offer(token)
                .flatMap(unlocked -> estates.lock(unlocked.person().estateId()))
                .flatMap(locked -> offer(token))
                .filter(Offer::usable)
                .map(offer -> seat(offer.person(), typedEmail));
    }

    private Person seat(Person person, String typedEmail) {
        Faults faults = new Faults();
        String email = faults.optionalEmail("email", typedEmail);
        faults.refuseIfAny();
        trail.append(person.estateId(), person.actor(), new AccessFact.Claimed());
        Person joined = seats.take(person, email);
        if (joined.role() == Role.PROXY) {
            proxies.heirsOf(joined).forEach(heir -> proxies.accept(joined, heir.id()));
        }
        return joined;
    }

    private Invitation issue(Estate estate, Person by, Person person, boolean replacesHolder) {
        String link = linkFor(person);
        boolean mailed = post.sendInvitation(estate, person, by, link);
        trail.append(
                estate.id(),
                by.actor(),
                replacesHolder
                        ? new AccessFact.Reinvited(person.id(), person.name(), mailed)
                        : new AccessFact.Invited(person.id(), person.name(), mailed));
        return new Invitation(person, link, mailed);
    }

    private String linkFor(Person person) {
        return addresses.link(
                person.estateId(),
                "/invitation/" + StoredCredential.issue(StoredCredential.Use.INVITATION, person, clock.instant()));
    }
}
