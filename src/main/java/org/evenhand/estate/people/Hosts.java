package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.record.third.HostFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** The mediator says who runs the server. */
@ApplicationScoped
@Transactional
public class Hosts {
    private final Estates estates;
    private final EstateChanges changes;
    private final People people;
    private final Trail trail;

    Hosts(Estates estates, EstateChanges changes, People people, Trail trail) {
        this.estates = estates;
        this.changes = changes;
        this.people = people;
        this.trail = trail;
    }

    /** The people are fixed once valuation has opened, since they decide who seals first. The other name can follow a move. */
    public void name(Person by, Set<UUID> chosen, String typedOther) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        Faults faults = new Faults();
        String other = faults.optionalName("other-host", typedOther);
        faults.refuseIfAny();
        Hosting before = estate.hosting();
        List<UUID> everyone = people.all(estate.id()).stream().map(Person::id).toList();
        List<UUID> wished = everyone.stream().filter(chosen::contains).toList();
        boolean samePeople = wished.equals(
                everyone.stream().filter(before.people()::contains).toList());
        if (estate.everOpened() && !samePeople) {
            throw new Refusal("host_fixed");
        }
        if (!samePeople || !other.equals(before.other())) {
            List<UUID> named = samePeople ? before.people() : wished;
            changes.setHosts(estate.id(), named, other);
            trail.append(estate.id(), by.actor(), new HostFact.Named(named, other));
        }
    }
}
