package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.estate.Rules;
import org.evenhand.estate.Silence;
import org.evenhand.record.third.EstateFact;
import org.evenhand.text.Faults;

/** Creates an estate with its mediator. */
@ApplicationScoped
@Transactional
public class Founding {

    private static final Duration SAMPLE_LIFE = Duration.ofDays(7);

    private final Trail trail;
    private final Clock clock;
    private final EstateChanges changes;

    Founding(Trail trail, Clock clock, EstateChanges changes) {
        this.trail = trail;
        this.clock = clock;
        this.changes = changes;
    }

    public record Request(
            String estateName, String mediatorName, String email, boolean alsoHeir, String currency, String zone) {}

    /** Returns the mediator. */
    public Person create(UUID id, Request request) {
        return found(id, request, false);
    }

    /** An estate for trying things out. It sends no mail and deletes itself. */
    public Person createSample(UUID id, Request request) {
        return found(id, request, true);
    }

    private Person found(UUID id, Request request, boolean sample) {
        Faults faults = new Faults();
        Rules rules = new Rules(
                        request.estateName(),
                        request.currency(),
                        request.zone(),
                        Silence.EVENLY,
                        Confidentiality.AUDITOR,
                        false,
                        0)
                .checked(faults);
        StoredPerson mediator = new StoredPerson();
        mediator.estateId = id;
        mediator.name = faults.name("mediator", request.mediatorName());
        mediator.ownEmail = faults.optionalEmail("email", request.email());
        mediator.role = request.alsoHeir() ? Role.MEDIATING_HEIR : Role.MEDIATOR;
        mediator.joinedAt = clock.instant();
        faults.refuseIfAny();
        changes.create(id, rules, sample ? clock.instant().plus(SAMPLE_LIFE) : null);
        mediator.persist();
        Person founder = mediator.snapshot();
        trail.append(id, founder.actor(), new EstateFact.Created(rules.name(), rules.forRecord()));
        return founder;
    }
}
