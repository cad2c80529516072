package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Shares;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;

/** The mediator's changes to the heirs, their shares and the auditor. */
@ApplicationScoped
@Transactional
public class Register {
    private final Estates estates;
    private final Trail trail;
    private final Post post;
    private final Bequests bequests;
    private final ProxyEndings proxyEndings;

    Register(Estates estates, Trail trail, Post post, Bequests bequests, ProxyEndings proxyEndings) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
        this.bequests = bequests;
        this.proxyEndings = proxyEndings;
    }

    public Person addHeir(Person by, String name, String email) {
        estates.lockForMediator(by, Phase.LISTING);
        requireRoomForHeir(by.estateId());
        return add(by, Role.HEIR, name, email);
    }

    public Person nameAuditor(Person by, String name, String email) {
        if (estates.lockForMediator(by, Phase.LISTING).everOpened()) {
            throw new Refusal("people_auditor_late");
        }
        if (StoredPerson.count("estateId = ?1 and role = ?2", by.estateId(), Role.AUDITOR) > 0) {
            throw new Refusal("people_auditor_exists");
        }
        return add(by, Role.AUDITOR, name, email);
    }

    /** The address can be corrected until the estate is final; the name is frozen with the rest. */
    public void change(Person by, UUID personId, String name, String email, String seen) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        StoredPerson person = StoredPerson.of(by.estateId(), personId);
        Person before = person.snapshot();
        NotAllowed.unless(person.role != Role.PROXY);
        person.describe(name, email);
        if (person.snapshot().equals(before)) {
            return;
        }
        Estates.requireSeen(seen, before.stamp());
        if (!person.name.equals(before.name()) && estate.phase() != Phase.LISTING) {
            throw estate.phase().refusal();
        }
        if (!person.email.equals(before.email()) && !before.joined()) {
            // An invitation that went to the wrong address must stop working.
            person.seat = UUID.randomUUID();
            person.earlierSeat = null;
            person.invitedAt = null;
        }
        logChange(by, before, person.snapshot());
    }

    /** Fixed once valuation has opened: it decides whether the mediator may see the others' totals. */
    public void setMediatorInherits(Person by, boolean inherits) {
        NotAllowed.unless(by.beganTheEstate());
        if (estates.lockForMediator(by, Phase.LISTING).everOpened()) {
            throw new Refusal("people_mediator_fixed");
        }
        StoredPerson mediator = StoredPerson.of(by.estateId(), by.id());
        Person before = mediator.snapshot();
        if (before.role().inherits() == inherits) {
            return;
        }
        if (inherits) {
            requireRoomForHeir(by.estateId());
        } else {
            requireNoBequest(mediator);
        }
        mediator.role = inherits ? Role.MEDIATING_HEIR : Role.MEDIATOR;
        mediator.share = "";
        logChange(by, before, mediator.snapshot());
    }

    public void remove(Person by, UUID personId) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING);
        StoredPerson person = StoredPerson.of(by.estateId(), personId);
        NotAllowed.unless(!person.snapshot().beganTheEstate());
        if (person.role != Role.HEIR && person.role != Role.AUDITOR) {
            throw new Refusal("people_not_removable", person.name);
        }
        requireNoBequest(person);
        proxyEndings.endAllAround(person.snapshot());
        trail.append(
                by.estateId(),
                by.actor(),
                new PersonFact.Removed(person.name, person.snapshot().publicFacts()));
        if (person.joinedAt != null) {
            post.tell(estate, person.snapshot(), "removed", by.name());
        }
        person.delete();
    }

    /** @param typed by heir; all blank means equal shares */
    public void setShares(Person by, Map<UUID, String> typed, String seen) {
        estates.lockForMediator(by, Phase.LISTING);
        List<StoredPerson> heirs = StoredPerson.in(by.estateId()).stream()
                .filter(person -> person.role.inherits())
                .toList();
        Map<String, String> before =
                sharesByName(heirs.stream().map(StoredPerson::snapshot).toList());
        Faults faults = new Faults();
        heirs.forEach(heir -> heir.share = faults.optionalName("share-" + heir.id, typed.getOrDefault(heir.id, "")));
        faults.refuseIfAny();
        List<Person> after = heirs.stream().map(StoredPerson::snapshot).toList();
        if (sharesByName(after).equals(before)) {
            return;
        }
        Estates.requireSeen(seen, Canonical.hash(before));
        try {
            People.weights(after);
        } catch (Shares.Invalid invalid) {
            throw FieldRefusal.at("share-" + heirs.get(Math.max(0, invalid.index())).id, invalid.reason());
        }
        trail.append(by.estateId(), by.actor(), new PersonFact.SharesSet(before, sharesByName(after)));
    }

    public static Map<String, String> sharesByName(List<Person> heirs) {
        return heirs.stream().collect(Collectors.toMap(Person::name, Person::share));
    }

    /** For the feature that asks the heirs about them, which holds the estate's lock and logs the act. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Person addLaterAuditor(Person by, String name) {
        StoredPerson person = store(by, Role.AUDITOR, name, "");
        person.namedLater = true;
        return person.snapshot();
    }

    private Person add(Person by, Role role, String name, String email) {
        Person person = store(by, role, name, email).snapshot();
        trail.append(by.estateId(), by.actor(), new PersonFact.Added(person.name(), person.publicFacts()));
        return person;
    }

    private static StoredPerson store(Person by, Role role, String name, String email) {
        StoredPerson person = StoredPerson.joining(by.estateId(), role, name, email);
        person.persist();
        return person;
    }

    private void logChange(Person by, Person before, Person after) {
        trail.append(
                by.estateId(),
                by.actor(),
                new PersonFact.Changed(after.name(), before.publicFacts(), after.publicFacts()));
    }

    private static void requireRoomForHeir(UUID estateId) {
        if (StoredPerson.in(estateId).stream()
                        .filter(person -> person.role.inherits())
                        .count()
                >= Problem.MAX_HEIRS) {
            throw FieldRefusal.at("name", "people_limit", Problem.MAX_HEIRS);
        }
    }

    private void requireNoBequest(StoredPerson heir) {
        if (bequests.anyTo(heir.id)) {
            throw new Refusal("people_has_bequest", heir.name);
        }
    }
}
