package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Register;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.AccessFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.record.third.rule.OpeningConsents;
import org.evenhand.text.Refusal;

/** The heirs who sealed can agree, all of them, to open their values to one more person, whatever the estate's rule says. */
@ApplicationScoped
@Transactional
public class LaterOpenings {
    private static final int MOST_OUTSIDERS = 5;

    private final Estates estates;
    private final People people;
    private final Register register;
    private final Trail trail;
    private final Post post;

    LaterOpenings(Estates estates, People people, Register register, Trail trail, Post post) {
        this.estates = estates;
        this.people = people;
        this.register = register;
        this.trail = trail;
        this.post = post;
    }

    public static boolean canBeAskedFor(Estate estate) {
        return estate.phase() == Phase.REVIEW || estate.phase() == Phase.FINAL;
    }

    public OpeningConsents consents(Estate estate) {
        OpeningConsents consents = new OpeningConsents();
        List<Class<? extends Fact>> kinds = List.of(
                ValuesFact.Asked.class,
                ValuesFact.Answered.class,
                AccessFact.Reinvited.class,
                AccessFact.LinkRecovered.class,
                ValuationFact.Reopened.class);
        for (Logged<Fact> logged : canBeAskedFor(estate) ? trail.facts(estate.id(), kinds) : List.<Logged<Fact>>of()) {
            if (logged.fact() instanceof ValuesFact.Asked asked) {
                consents.ask(asked.person());
            } else if (logged.fact() instanceof ValuesFact.Answered answered) {
                consents.answer(
                        answered.person(), Objects.requireNonNull(logged.actor().id()), answered.agrees());
            } else if (logged.fact() instanceof AccessFact.Reinvited reinvited) {
                consents.changeHolder(reinvited.person());
            } else if (logged.fact() instanceof AccessFact.LinkRecovered recovered) {
                consents.changeHolder(recovered.person());
            } else {
                consents.reopen();
            }
        }
        return consents;
    }

    boolean opensTo(Estate estate, Person reader) {
        OpeningConsents consents = consents(estate);
        return consents.readers().contains(reader.id())
                && consents.opensTo(
                        reader.id(),
                        StoredSeal.in(estate).stream().map(seal -> seal.heirId).collect(Collectors.toSet()));
    }

    /** Only whoever holds the link that sealed, since a later invitation could be in anyone's hands. */
    public boolean mayAnswer(Estate estate, Person heir) {
        return StoredSeal.own(estate, heir).isPresent();
    }

    /** About someone who is in the estate already. Asking again changes nothing. */
    public Person askAbout(Person by, UUID personId) {
        Estate estate = lock(by);
        Person reader = people.get(estate.id(), personId);
        if (!consents(estate).readers().contains(personId)) {
            trail.append(estate.id(), by.actor(), new ValuesFact.Asked(personId, reader.name()));
            post.tellEveryone(estate, "opening_asked", by.name(), reader.name());
        }
        return reader;
    }

    /** The caller invites them. */
    public Person askAboutOutsider(Person by, String typedName) {
        Estate estate = lock(by);
        if (people.all(estate.id()).stream().filter(Person::namedLater).count() >= MOST_OUTSIDERS) {
            throw new Refusal("opening_too_many", MOST_OUTSIDERS);
        }
        return askAbout(by, register.addLaterAuditor(by, typedName).id());
    }

    /** The caller invites them again. */
    public Person awaitedOutsider(Person by, UUID personId) {
        Person reader = people.get(lock(by).id(), personId);
        if (!reader.namedLater() || reader.joined()) {
            throw new Refusal("opening_joined", reader.name());
        }
        return reader;
    }

    /** Those about whom this heir is asked and has not answered. */
    public List<Person> awaiting(Estate estate, Person heir) {
        OpeningConsents consents = consents(estate);
        return consents.readers().stream()
                .filter(reader -> consents.answerOf(reader, heir.id()).isEmpty() && mayAnswer(estate, heir))
                .flatMap(reader -> people.find(reader).stream())
                .filter(LaterOpenings::hasOwnLink)
                .toList();
    }

    /** @param seen the {@link #stamp} on the page that asked the heir */
    public void answer(Person heir, UUID readerId, boolean agrees, String seen) {
        Estate estate = lock(heir);
        Person reader = people.get(estate.id(), readerId);
        OpeningConsents consents = consents(estate);
        if (!mayAnswer(estate, heir) || !consents.readers().contains(readerId) || (agrees && !hasOwnLink(reader))) {
            throw new Refusal("opening_cannot_answer");
        }
        if (agrees) {
            Estates.requireSeen(seen, stamp(estate, reader));
        }
        if (!consents.answerOf(readerId, heir.id()).equals(Optional.of(agrees))) {
            trail.append(estate.id(), heir.actor(), new ValuesFact.Answered(readerId, reader.name(), agrees));
        }
    }

    public static boolean hasOwnLink(Person reader) {
        return reader.joined() && !reader.onlyByProxy();
    }

    /** Stands for whoever holds the reader's link, and for the round whose values they would see. */
    public static String stamp(Estate estate, Person reader) {
        return Canonical.hash(List.of(reader.seat(), estate.fingerprint()));
    }

    private Estate lock(Person by) {
        Estate estate = estates.lockFor(by);
        NotAllowed.unless(by.role().hasASay());
        if (!canBeAskedFor(estate)) {
            throw new Refusal("opening_early");
        }
        return estate;
    }
}
