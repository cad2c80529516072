package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;

/** The mediator shares their work: with co-executors, with people who only list, and with the heirs. */
@ApplicationScoped
@Transactional
public class Organisers {
    private static final int MOST_EVER_FROM_OUTSIDE = 30;

    private final Estates estates;
    private final EstateChanges changes;
    private final Trail trail;
    private final Post post;
    private final ProxyEndings proxyEndings;

    Organisers(Estates estates, EstateChanges changes, Trail trail, Post post, ProxyEndings proxyEndings) {
        this.estates = estates;
        this.changes = changes;
        this.trail = trail;
        this.post = post;
        this.proxyEndings = proxyEndings;
    }

    /** An heir who has a proxy is left out, since the proxy would get their powers. */
    public static boolean canBeAppointed(Person person) {
        return person.role() == Role.HEIR && !person.lists() && person.proxy() == null;
    }

    public static boolean isAppointed(Person person) {
        return person.appointed() || person.lists();
    }

    public Person appointHeir(Person by, UUID heirId, OrganiserFact.Task task) {
        Estate estate = estates.lockForMediator(by);
        StoredPerson heir = StoredPerson.of(estate.id(), heirId);
        if (!canBeAppointed(heir.snapshot())) {
            throw FieldRefusal.at("who", "organiser_not_possible", heir.name);
        }
        if (task == OrganiserFact.Task.CO_EXECUTOR) {
            heir.role = Role.MEDIATING_HEIR;
        }
        return appoint(estate, by, heir, task);
    }

    /** The caller invites them. */
    public Person appointOutsider(Person by, String name, String email, OrganiserFact.Task task) {
        Estate estate = estates.lockForMediator(by);
        if (StoredPerson.count("estateId = ?1 and role in ?2", estate.id(), List.of(Role.MEDIATOR, Role.LISTER))
                > MOST_EVER_FROM_OUTSIDE) {
            throw new Refusal("organiser_too_many", MOST_EVER_FROM_OUTSIDE);
        }
        StoredPerson person = StoredPerson.joining(
                estate.id(), task == OrganiserFact.Task.CO_EXECUTOR ? Role.MEDIATOR : Role.LISTER, name, email);
        person.persist();
        return appoint(estate, by, person, task);
    }

    private Person appoint(Estate estate, Person by, StoredPerson person, OrganiserFact.Task task) {
        person.appointed = task == OrganiserFact.Task.CO_EXECUTOR;
        person.lists = !person.appointed;
        trail.append(estate.id(), by.actor(), new OrganiserFact.Added(person.id, person.name, task));
        if (person.appointed) {
            post.tellEveryone(estate, "co_executor", by.name(), person.name);
        }
        return person.snapshot();
    }

    /** An heir stays an heir, and keeps their link. */
    public void remove(Person by, UUID personId) {
        Estate estate = estates.lockForMediator(by);
        StoredPerson person = StoredPerson.of(estate.id(), personId);
        if (!isAppointed(person.snapshot())) {
            throw new Refusal("organiser_not_appointed", person.name);
        }
        if (person.joinedAt != null) {
            post.tell(estate, person.snapshot(), "organiser_removed", by.name());
        }
        if (person.role.inherits()) {
            person.role = Role.HEIR;
            person.appointed = false;
            person.lists = false;
        } else {
            proxyEndings.endAllAround(person.snapshot());
            person.emptySeat();
            person.dismissed = true;
        }
        trail.append(estate.id(), by.actor(), new OrganiserFact.Removed(personId, person.name));
    }

    public void letHeirsAdd(Person by, boolean allowed) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING);
        if (estate.heirsMayAdd() != allowed) {
            changes.setHeirsMayAdd(estate, allowed);
            trail.append(estate.id(), by.actor(), new OrganiserFact.HeirsMayAdd(allowed));
        }
    }

    /** Their names as it stood at Final, so that the agreement never changes. */
    public List<String> coExecutorsAtFinal(Estate estate) {
        Map<UUID, String> names = new LinkedHashMap<>();
        for (Logged<Fact> logged : trail.<Fact>facts(
                estate.id(), List.of(OrganiserFact.class, PersonFact.Changed.class, EstateFact.Finalized.class))) {
            if (logged.fact() instanceof EstateFact.Finalized) {
                break;
            }
            if (logged.fact() instanceof OrganiserFact.Added added && added.task() == OrganiserFact.Task.CO_EXECUTOR) {
                names.put(added.person(), added.name());
            } else if (logged.fact() instanceof OrganiserFact.Removed removed) {
                names.remove(removed.person());
            } else if (logged.fact() instanceof PersonFact.Changed changed) {
                names.replace(changed.after().id(), changed.name());
            }
        }
        return List.copyOf(names.values());
    }
}
