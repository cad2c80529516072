package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.Role;
import org.evenhand.estate.SeatHolders;
import org.evenhand.fairness.Shares;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;

/** Reads who takes part in an estate. */
@ApplicationScoped
@Transactional
public class People implements SeatHolders {
    @Override
    public Person current(Person asLastRead) {
        return get(asLastRead.estateId(), asLastRead.id());
    }

    public List<Person> all(UUID estateId) {
        return StoredPerson.in(estateId).stream().map(StoredPerson::snapshot).toList();
    }

    public List<Person> heirs(UUID estateId) {
        return all(estateId).stream().filter(person -> person.role().inherits()).toList();
    }

    /** The one who began the estate. */
    public Person mediator(UUID estateId) {
        return all(estateId).stream().filter(Person::beganTheEstate).findFirst().orElseThrow(Gone::new);
    }

    /** The one who began the estate, and the co-executors. */
    public List<Person> mediators(UUID estateId) {
        return all(estateId).stream().filter(person -> person.role().mediates()).toList();
    }

    /** The mediators who are no heirs, with any who have been removed. Those count as not joined. */
    public List<Person> outsideMediators(UUID estateId) {
        return StoredPerson.<StoredPerson>list("estateId = ?1 and role = ?2 order by position", estateId, Role.MEDIATOR)
                .stream()
                .map(StoredPerson::snapshot)
                .toList();
    }

    public Optional<Person> auditor(UUID estateId) {
        return all(estateId).stream().filter(Person::isAuditorByRule).findFirst();
    }

    public Person get(UUID estateId, UUID id) {
        return StoredPerson.of(estateId, id).snapshot();
    }

    public Optional<Person> find(UUID id) {
        return StoredPerson.<StoredPerson>findByIdOptional(id)
                .filter(person -> !person.dismissed)
                .map(StoredPerson::snapshot);
    }

    /** Whether they acted for an heir or helped to organise, and that has been ended. */
    public boolean wasDismissed(UUID id) {
        return StoredPerson.count("id = ?1 and dismissed", id) > 0;
    }

    /** Whom the holder of this person's seat may enter the further division as. */
    public Optional<Person> inFurtherDivision(Person earlier) {
        return StoredPerson.<StoredPerson>find("earlierSeat", earlier.seat())
                .firstResultOptional()
                .map(StoredPerson::snapshot);
    }

    public List<Person> withOwnEmail(String email) {
        return StoredPerson.<StoredPerson>list("lower(ownEmail) = lower(?1) and ownEmail <> ''", email).stream()
                .map(StoredPerson::snapshot)
                .toList();
    }

    /** @param tag empty, or of a language that there is none of, to leave it to the person's browser */
    public Person setLanguage(Person person, String tag) {
        String known = Languages.find(tag).map(Language::tag).orElse("");
        StoredPerson stored = StoredPerson.of(person.estateId(), person.id());
        StoredPerson.update("language = ?1 where id = ?2", known, person.id());
        stored.language = known;
        return stored.snapshot();
    }

    /** For someone who has no language yet, it is that of the one who began the estate. */
    public Language languageOf(Person person) {
        return person.language()
                .or(() -> mediator(person.estateId()).language())
                .orElse(Language.ENGLISH);
    }

    /** @throws Refusal if the shares as typed do not make a whole */
    public static long[] weights(List<Person> heirs) {
        return Shares.weights(Shares.parse(heirs.stream().map(Person::share).toList()));
    }

    /** Those who can receive things without being heirs. */
    public List<Receiver> recipients(UUID estateId) {
        return StoredRecipient.in(estateId).stream()
                .map(StoredRecipient::snapshot)
                .toList();
    }

    /** The heirs, and then the recipients. */
    public List<Receiver> receivers(UUID estateId) {
        return Stream.concat(heirs(estateId).stream().map(Person::asReceiver), recipients(estateId).stream())
                .toList();
    }

    static void requireUnusedName(UUID estateId, UUID whose, String name, Faults faults) {
        if (Stream.concat(
                        StoredPerson.in(estateId).stream()
                                .map(person -> person.snapshot().asReceiver()),
                        StoredRecipient.in(estateId).stream().map(StoredRecipient::snapshot))
                .anyMatch(other -> !other.id().equals(whose)
                        && Faults.nameKey(other.name()).equals(Faults.nameKey(name)))) {
            faults.add("name", "people_duplicate", name);
        }
    }
}
