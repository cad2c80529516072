package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.People;
import org.evenhand.estate.Person;
import org.evenhand.estate.Post;
import org.evenhand.estate.Seats;
import org.evenhand.platform.Settings;
import org.evenhand.record.Event;
import org.evenhand.record.Kind;
import org.evenhand.text.Faults;

/** The links with which people come back, and the ways to get a new one. */
@ApplicationScoped
@Transactional
public class PersonalLinks {
    @Inject
    Estates estates;

    @Inject
    People people;

    @Inject
    Seats seats;

    @Inject
    Trail trail;

    @Inject
    Post post;

    @Inject
    Settings settings;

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

    /** Ends every earlier link and every other session, in case one has fallen into other hands. */
    public String replace(Person by, String sessionToken) {
        estates.lockFor(by);
        endAllBut(by, sessionToken);
        trail.append(by.estateId(), by.actor(), Kind.ACCESS_LINK_MADE, Map.of());
        return first(by);
    }

    public void setOwnEmail(Person by, String typed) {
        estates.lockFor(by);
        Faults faults = new Faults();
        String email = faults.optionalEmail("email", typed);
        faults.refuseIfAny();
        if (!email.equals(by.ownEmail())) {
            seats.take(by, email);
            trail.append(by.estateId(), by.actor(), Kind.ACCESS_EMAIL_SET, Map.of());
        }
    }

    /** Only ever to the address that the holder gave: the mediator can type any address for an heir. */
    public void mailTo(Person person) {
        Estate estate = estates.lockFor(person);
        if (post.sendLink(estate, person, person.ownEmail(), "link", issue(person))) {
            trail.append(
                    estate.id(),
                    Event.Actor.SYSTEM,
                    Kind.ACCESS_LINK_MAILED,
                    Map.of("person", person.id(), "name", person.name()));
        }
    }

    /** For whoever runs the server. Everyone sees in the audit trail that it was done. */
    public String recoverMediator(UUID estateId) {
        Person mediator =
                people.mediator(estates.lock(estateId).orElseThrow(Gone::new).id());
        endAllBut(mediator, "");
        trail.append(
                estateId,
                Event.Actor.SYSTEM,
                Kind.ACCESS_LINK_RECOVERED,
                Map.of("person", mediator.id(), "name", mediator.name()));
        // A mediator who is an heir has points, and whoever asked for this link may not be them.
        return issue(mediator.role().inherits() ? seats.take(seats.vacate(mediator), "") : mediator);
    }

    private static void endAllBut(Person person, String keptToken) {
        StoredCredential.delete(
                "personId = ?1 and kind <> ?2 and hash <> ?3",
                person.id(),
                StoredCredential.Use.INVITATION,
                Tokens.hash(keptToken));
    }

    private String issue(Person person) {
        return settings.publicUrl() + "/return/" + StoredCredential.issue(StoredCredential.Use.RETURN_LINK, person);
    }
}
