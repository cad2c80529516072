package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Author;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.Rules;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.FurtherFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;

/** Starts a new estate with the same people, shares and rules, for things that are found after Final. */
@ApplicationScoped
@Transactional
public class FurtherDivisions {
    private final Estates estates;
    private final EstateChanges changes;
    private final Trail trail;
    private final Post post;
    private final Hosts hosts;

    FurtherDivisions(Estates estates, EstateChanges changes, Trail trail, Post post, Hosts hosts) {
        this.estates = estates;
        this.changes = changes;
        this.trail = trail;
        this.post = post;
        this.hosts = hosts;
    }

    /** An estate has one at most, so asking again changes nothing. */
    public void start(Person by, String typedName) {
        Estate earlier = estates.lockForMediator(by, Phase.FINAL);
        if (estates.following(earlier).isPresent()) {
            return;
        }
        Rules old = earlier.rules();
        Faults faults = new Faults();
        Rules rules = new Rules(
                        typedName, old.currency(), old.zone(), old.silence(), old.disclosure(), old.settlement(), 0)
                .checked(faults);
        faults.refuseIfAny();
        UUID id = UUID.randomUUID();
        changes.createAfter(earlier, id, rules);
        Map<UUID, Person> byEarlierId = new LinkedHashMap<>();
        StoredPerson.in(earlier.id()).stream()
                .filter(person -> !person.namedLater && person.role != Role.PROXY)
                .forEach(person -> byEarlierId.put(person.id, carriedOver(person, id, by)));
        log(id, rules, earlier.deceased(), List.copyOf(byEarlierId.values()));
        if (!earlier.language().isSameAs(Language.ENGLISH)) {
            trail.append(
                    id,
                    Objects.requireNonNull(byEarlierId.get(by.id())).actor(),
                    new AgreementFact.LanguageChosen(earlier.language().code()));
        }
        hosts.name(
                Objects.requireNonNull(byEarlierId.get(by.id())),
                earlier.hosting().people().stream()
                        .map(byEarlierId::get)
                        .filter(Objects::nonNull)
                        .map(Person::id)
                        .collect(Collectors.toSet()),
                earlier.hosting().other());
        trail.append(earlier.id(), by.actor(), new FurtherFact.Started(id, rules.name()));
        post.tellEveryone(earlier, "further", by.name());
    }

    /** Whoever starts it is its first mediator. Proxies are not carried over, since each was named for one division. */
    private static Person carriedOver(StoredPerson earlier, UUID estateId, Person starter) {
        StoredPerson person = new StoredPerson();
        person.estateId = estateId;
        person.position = earlier.position;
        person.name = earlier.name;
        person.role = earlier.role;
        person.share = earlier.share;
        person.email = earlier.email;
        person.ownEmail = earlier.ownEmail;
        person.appointed = earlier.role.mediates() && !earlier.id.equals(starter.id());
        person.lists = earlier.lists;
        person.language = earlier.language;
        if (!earlier.onlyByProxy) {
            person.earlierSeat = earlier.seat;
            person.reinvited = earlier.reinvited;
            person.joinedAt = earlier.joinedAt;
        }
        person.persist();
        return person.snapshot();
    }

    private void log(UUID id, Rules rules, String deceased, List<Person> everyone) {
        Author mediator = everyone.stream()
                .filter(Person::beganTheEstate)
                .findFirst()
                .orElseThrow()
                .actor();
        trail.append(id, mediator, new EstateFact.Created(rules.name(), rules.forRecord()));
        for (Person person : everyone) {
            if (!person.beganTheEstate() && (person.role().inherits() || person.role() == Role.AUDITOR)) {
                Role role = person.role().inherits() ? Role.HEIR : Role.AUDITOR;
                trail.append(
                        id,
                        mediator,
                        new PersonFact.Added(
                                person.name(),
                                new PersonFact.Details(person.id(), person.name(), role.code(), person.email())));
            }
            if (Organisers.isAppointed(person)) {
                trail.append(
                        id,
                        mediator,
                        new OrganiserFact.Added(
                                person.id(),
                                person.name(),
                                person.appointed() ? OrganiserFact.Task.CO_EXECUTOR : OrganiserFact.Task.LISTER));
            }
        }
        if (!deceased.isEmpty()) {
            trail.append(id, mediator, new EstateFact.DeceasedNamed(deceased));
        }
        Map<String, String> shares = Register.sharesByName(
                everyone.stream().filter(person -> person.role().inherits()).toList());
        if (shares.values().stream().anyMatch(share -> !share.isEmpty())) {
            trail.append(id, mediator, new PersonFact.SharesSet(Map.of(), shares));
        }
    }
}
