package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.estate.Rules;
import org.evenhand.estate.Silence;
import org.evenhand.platform.database.AdvisoryLocks;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** Creates an estate with its mediator. */
@ApplicationScoped
@Transactional
public class Founding {
    /** How long a second click on the same form counts as the first. */
    public static final Duration DOUBLE_CLICK = Duration.ofMinutes(5);

    private static final Duration SAMPLE_LIFE = Duration.ofDays(7);

    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final Clock clock;
    private final AdvisoryLocks locks;
    private final EstateChanges changes;

    Founding(Estates estates, People people, Trail trail, Clock clock, AdvisoryLocks locks, EstateChanges changes) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.clock = clock;
        this.locks = locks;
        this.changes = changes;
    }

    public record Request(
            String estateName, String mediatorName, String email, boolean alsoHeir, String currency, String zone) {}

    /**
     * @param attempt a secret of the form that asks. The estate's id derives from it, so a double click makes one estate.
     * @return the mediator
     */
    public Person create(String attempt, Request request) {
        UUID id =
                UUID.nameUUIDFromBytes(Canonical.hash(List.of(attempt, request)).getBytes(StandardCharsets.UTF_8));
        locks.take(id);
        Optional<Estate> earlier = estates.find(id);
        if (earlier.isEmpty()) {
            return found(id, request, false);
        }
        // Once anything has happened in the estate, this form is no double click but a way in that nobody can end.
        if (earlier.get().createdAt().plus(DOUBLE_CLICK).isBefore(clock.instant())
                || trail.links(id).size() > 1) {
            throw new Refusal("create_repeated");
        }
        return people.mediator(id);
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
        trail.append(
                id, founder.actor(), Kind.ESTATE_CREATED, Map.of("name", rules.name(), "after", rules.forRecord()));
        return founder;
    }
}
