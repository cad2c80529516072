package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.text.Refusal;

/** The people of one estate whom one browser holds: those who opened their links there, and the heirs for whom they act. */
@ApplicationScoped
@Transactional
public class Company {
    private final Sessions sessions;
    private final People people;
    private final Estates estates;
    private final Clock clock;

    Company(Sessions sessions, People people, Estates estates, Clock clock) {
        this.sessions = sessions;
        this.people = people;
        this.estates = estates;
        this.clock = clock;
    }

    /** Whoever uses the browser can see what each of them sees. Two people are kept apart where a rule depends on that. */
    public static boolean canShare(Person one, Person other) {
        return allows(one, other) && allows(other, one);
    }

    private static boolean allows(Person one, Person other) {
        boolean answersOfAnother = other.role() == Role.PROXY && one.role().inherits() && !one.hasNamed(other);
        return !one.seesTotals() && one.role() != Role.AUDITOR && !answersOfAnother;
    }

    public Optional<Presence> present(String marker) {
        return sessions.marked(marker).map(holder -> {
            String turn = session(marker).turn;
            if (turn.isEmpty() && holder.role() != Role.PROXY) {
                return new Presence(holder, false);
            }
            List<Person> all = all(marker);
            return new Presence(
                    all.stream()
                            .filter(viewer -> Presence.key(viewer).equals(turn))
                            .findFirst()
                            .orElse(all.get(0)),
                    all.size() > 1);
        });
    }

    /** Everyone whose turn it can be. */
    public List<Person> all(String marker) {
        return holders(marker).stream().flatMap(this::withTheirHeirs).toList();
    }

    /** Those who opened their own link here. */
    public List<Person> holders(String marker) {
        return sessions.marked(marker).stream()
                .flatMap(first -> Stream.concat(
                        Stream.of(first),
                        StoredCredential.heldBy(marker, StoredCredential.Use.COMPANION, people).stream()))
                .toList();
    }

    private Stream<Person> withTheirHeirs(Person holder) {
        List<Person> heirs = people.heirs(holder.estateId()).stream()
                .filter(heir -> heir.isRepresentedBy(holder) && !mustSealFirst(holder))
                .map(heir -> heir.actedForBy(holder))
                .toList();
        return holder.role() == Role.PROXY && !heirs.isEmpty()
                ? heirs.stream()
                : Stream.concat(Stream.of(holder), heirs.stream());
    }

    private boolean mustSealFirst(Person holder) {
        return estates.find(holder.estateId())
                .filter(estate -> estate.hosting().actingAwaited().contains(holder.id()))
                .isPresent();
    }

    /** The newcomer has shown their link. It is then their turn. */
    public void add(String marker, Person newcomer) {
        List<Person> present = holders(marker);
        if (present.isEmpty()
                || !present.get(0).estateId().equals(newcomer.estateId())
                || !present.stream().allMatch(each -> each.id().equals(newcomer.id()) || canShare(each, newcomer))) {
            throw new Refusal("company_refused");
        }
        if (!present.get(0).id().equals(newcomer.id())) {
            StoredCredential.addTo(marker, StoredCredential.Use.COMPANION, newcomer, clock.instant());
        }
        session(marker).turn = Presence.key(withTheirHeirs(newcomer).findFirst().orElseThrow());
    }

    public void switchTo(String marker, String key) {
        if (all(marker).stream().map(Presence::key).noneMatch(key::equals)) {
            throw new Refusal("company_not_here");
        }
        session(marker).turn = key;
    }

    private static StoredCredential session(String marker) {
        return StoredCredential.<StoredCredential>findByIdOptional(marker).orElseThrow(Gone::new);
    }
}
