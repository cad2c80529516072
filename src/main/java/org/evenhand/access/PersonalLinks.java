package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Seats;
import org.evenhand.record.Event;
import org.evenhand.record.third.AccessFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** The links with which people come back, and the ways to get a new one. */
@ApplicationScoped
@Transactional
public class PersonalLinks {
    private final Estates estates;
    private final People people;
    private final Seats seats;
    private final Trail trail;
    private final Post post;
    private final LinkAddresses addresses;
    private final Clock clock;

    private final Sessions sessions;

    PersonalLinks(
            Estates estates,
            People people,
            Seats seats,
            Trail trail,
            Post post,
            LinkAddresses addresses,
            Clock clock,
            Sessions sessions) {
        this.sessions = sessions;
        this.estates = estates;
        this.people = people;
        this.seats = seats;
        this.trail = trail;
        this.post = post;
        this.addresses = addresses;
        this.clock = clock;
    }

    public Optional<Person> holder(String token) {
        return StoredCredential.of(StoredCredential.Use.RETURN_LINK, token).flatMap(link -> link.holder(people));
    }

    /** The link that goes with joining, which is itself the logged act. */
    public String first(Person person) {
        Estate estate = estates.lockFor(person);
        String link = issue(person);
        post.sendLink(estate, person, person.ownEmail(), "link", link);
        return link;
    }

    /** Whether using this link will end its holder's other links and sessions. */
    public boolean replacesLost(String token) {
        return StoredCredential.of(StoredCredential.Use.RETURN_LINK, token)
                .filter(link -> link.replacesLost)
                .isPresent();
    }

    /**
     * Under the estate's lock, so that a link which is being ended cannot start a session that outlives it. A lost link
     * ends only here, so a stranger who asks for a new one locks nobody out.
     */
    public Optional<Sessions.SignIn> startSession(String token) {
        return use(token).map(sessions::start);
    }

    /** The same for a caller that adds the holder to a session which exists, in this transaction. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<Person> use(String token) {
        return holder(token)
                .flatMap(unlocked -> estates.lock(unlocked.estateId()))
                .flatMap(locked -> holder(token))
                .map(holder -> {
                    Person person = joined(holder, holder.ownEmail());
                    if (replacesLost(token)) {
                        StoredCredential.update("replacesLost = false where hash = ?1", Tokens.hash(token));
                        endEarlierWaysIn(person, token);
                    }
                    return person;
                });
    }

    /**
     * Ends every earlier link and every other session, in case one has fallen into other hands.
     *
     * @param typedEmail replaces the stored address, which those other hands may have set
     */
    public String replace(Person by, String sessionToken, String typedEmail) {
        Person holder = setAddress(lockForSession(by, sessionToken), "link-email", typedEmail);
        endEarlierWaysIn(holder, sessionToken);
        return first(holder);
    }

    /** For a link that may be in the history of a shared browser. Sessions on their other devices go on. */
    public String replaceExposed(Person by, String sessionToken) {
        Person holder = lockForSession(by, sessionToken);
        StoredCredential.delete("personId = ?1 and kind = ?2", holder.id(), StoredCredential.Use.RETURN_LINK);
        trail.append(holder.estateId(), holder.actor(), new AccessFact.LinkMade());
        return first(holder);
    }

    private void endEarlierWaysIn(Person holder, String keptToken) {
        endAllBut(holder, keptToken);
        trail.append(holder.estateId(), holder.actor(), new AccessFact.LinkMade());
        seats.cutFromEarlier(holder);
        endInFurtherDivisions(holder);
    }

    /** Whoever had the old link could have gone on from it. The holder can enter again from here. */
    private void endInFurtherDivisions(Person holder) {
        people.inFurtherDivision(holder).filter(Person::joined).ifPresent(further -> {
            estates.lock(further.estateId());
            endAllBut(further, "");
            trail.append(further.estateId(), further.actor(), new AccessFact.LinkMade());
            endInFurtherDivisions(seats.take(further, holder.ownEmail()));
        });
    }

    /**
     * Lets someone from a final estate into its further division, with no invitation.
     *
     * @throws Refusal if their seat in either has passed to someone else, or they have made a new link there
     */
    public Person enterFurther(Person by, String sessionToken) {
        Person holder = lockForSession(by, sessionToken);
        estates.following(estates.lockFor(holder)).ifPresent(further -> estates.lock(further.id()));
        Person person = people.inFurtherDivision(holder).orElseThrow(() -> new Refusal("further_shut"));
        return joined(person, holder.ownEmail());
    }

    /** Someone can come into a further division by a way that they got in the earlier one, without its invitation. */
    private Person joined(Person person, String ownEmail) {
        if (person.joined()) {
            return person;
        }
        trail.append(person.estateId(), person.actor(), new AccessFact.Claimed());
        return seats.take(person, ownEmail);
    }

    public boolean hasLink(Person person) {
        return StoredCredential.count(
                        "personId = ?1 and seat = ?2 and kind = ?3 and replacesLost = false",
                        person.id(),
                        person.seat(),
                        StoredCredential.Use.RETURN_LINK)
                > 0;
    }

    public void setOwnEmail(Person by, String sessionToken, String typed) {
        setAddress(lockForSession(by, sessionToken), "email", typed);
    }

    /** Only ever to the address that the holder gave: the mediator can type any address for an heir. */
    public void mailTo(Person asked) {
        estates.lock(asked.estateId())
                .ifPresent(estate -> people.find(asked.id())
                        .filter(person -> person.ownEmail().equals(asked.ownEmail()))
                        .ifPresent(person -> mail(estate, person)));
    }

    /** For whoever runs the server. Everyone sees in the audit trail that it was done. */
    public String recoverMediator(UUID estateId) {
        Person mediator =
                people.mediator(estates.lock(estateId).orElseThrow(Gone::new).id());
        endAllBut(mediator, "");

        // The new link gets a new seat, so that its holder cannot see the earlier values, and no address, so that it
        // is mailed to no stranger.
        Person successor = seats.take(seats.vacate(mediator), "");
        trail.append(estateId, Event.Actor.SYSTEM, new AccessFact.LinkRecovered(mediator.id(), mediator.name()));
        return issue(successor);
    }

    private void mail(Estate estate, Person person) {
        String token = StoredCredential.issue(StoredCredential.Use.RETURN_LINK, person, clock.instant());
        StoredCredential.of(StoredCredential.Use.RETURN_LINK, token).orElseThrow().replacesLost = true;
        if (post.sendLink(estate, person, person.ownEmail(), "lost_link", linkWith(person, token))) {
            trail.append(estate.id(), Event.Actor.SYSTEM, new AccessFact.LinkMailed(person.id(), person.name()));
        }
    }

    /** The person as they are now. A session that was ended while this request waited for the lock has no say. */
    private Person lockForSession(Person by, String sessionToken) {
        NotAllowed.unless(by.through() == null);
        estates.lockFor(by);
        NotAllowed.unless(StoredCredential.stillExists(StoredCredential.Use.SESSION, sessionToken));
        return people.get(by.estateId(), by.id());
    }

    private Person setAddress(Person holder, String field, String typed) {
        Faults faults = new Faults();
        String email = faults.optionalEmail(field, typed);
        faults.refuseIfAny();
        if (!email.equals(holder.ownEmail())) {
            trail.append(holder.estateId(), holder.actor(), new AccessFact.EmailSet());
        }
        return seats.take(holder, email);
    }

    private static void endAllBut(Person person, String keptToken) {
        StoredCredential.delete(
                "personId = ?1 and kind <> ?2 and hash <> ?3 and bundle <> ?3",
                person.id(),
                StoredCredential.Use.INVITATION,
                Tokens.hash(keptToken));
    }

    private String issue(Person person) {
        return linkWith(person, StoredCredential.issue(StoredCredential.Use.RETURN_LINK, person, clock.instant()));
    }

    private String linkWith(Person person, String token) {
        return person.beganTheEstate()
                ? addresses.ownLink("/return/" + token)
                : addresses.link(person.estateId(), "/return/" + token);
    }
}
