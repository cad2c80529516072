package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.record.Receipt;
import org.evenhand.text.Refusal;

/** Sealing, and what an heir or anyone else may know about it. */
@ApplicationScoped
@Transactional
public class Seals {
    private final Estates estates;
    private final People people;
    private final Items items;
    private final Drafts drafts;
    private final Trail trail;
    private final Post post;
    private final Clock clock;

    Seals(Estates estates, People people, Items items, Drafts drafts, Trail trail, Post post, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.items = items;
        this.drafts = drafts;
        this.trail = trail;
        this.post = post;
        this.clock = clock;
    }

    /** Who has sealed. Everyone may know this. */
    public Set<UUID> sealedHeirs(Estate estate) {
        return StoredSeal.in(estate).stream().map(seal -> seal.heirId).collect(Collectors.toSet());
    }

    public List<Person> silentHeirs(Estate estate) {
        Set<UUID> sealed = sealedHeirs(estate);
        return people.heirs(estate.id()).stream()
                .filter(heir -> !sealed.contains(heir.id()))
                .toList();
    }

    /** Empty also when the seal that counts was made by an earlier holder of the invitation. */
    public Optional<List<Long>> ownPoints(Estate estate, Person heir) {
        return StoredSeal.own(estate, heir).map(seal -> seal.opening().points());
    }

    public boolean sealedByEarlierHolder(Estate estate, Person heir) {
        return StoredSeal.of(estate, heir)
                .filter(seal -> !seal.seat.equals(heir.seat()))
                .isPresent();
    }

    /** Ties a check page to the very points it showed. Keyed by the seat, so that it gives nothing away. */
    public static String stamp(Estate estate, Person heir, List<Long> points) {
        return Canonical.hash(List.of(heir.seat(), estate.fingerprint(), points));
    }

    /** Seals the draft's points, if they are still those that the heir has checked. */
    public void seal(Person heir, String checkedStamp) {
        Estate estate = lockWhileOpen(heir);
        List<Long> points = drafts.of(heir).points(items.lots(estate.id()));
        if (!stamp(estate, heir, points).equals(checkedStamp)) {
            throw new Refusal("seal_stale");
        }
        if (points.stream().allMatch(each -> each == 0)) {
            throw new Refusal("seal_empty");
        }
        store(estate, heir, points);
    }

    /** Leaves the draft as it is, in case the heir changes their mind. */
    public void sealWantingNothing(Person heir) {
        Estate estate = lockWhileOpen(heir);
        store(estate, heir, Collections.nCopies(items.lots(estate.id()).size(), 0L));
    }

    private Estate lockWhileOpen(Person heir) {
        Estate estate = estates.lockForHeir(heir);
        if (estate.phase() != Phase.VALUING) {
            throw new Refusal("seal_closed");
        }
        return estate;
    }

    private void store(Estate estate, Person heir, List<Long> points) {
        StoredSeal seal = StoredSeal.of(estate, heir).orElseGet(StoredSeal::new);
        boolean own = heir.seat().equals(seal.seat);
        if (own && seal.opening().points().equals(points)) {
            return;
        }
        // An auditor invited anew could be anyone, the mediator included, and has to be trusted explicitly.
        seal.auditorSeat = people.auditor(estate.id())
                .filter(auditor -> !auditor.reinvited())
                .map(Person::seat)
                .orElse(own ? seal.auditorSeat : null);
        seal.estateId = estate.id();
        seal.heirId = heir.id();
        seal.round = estate.round();
        seal.seat = heir.seat();
        seal.fingerprint = estate.fingerprint();
        seal.salt = Canonical.newSalt();
        seal.points = points.stream().mapToLong(Long::longValue).toArray();
        seal.commitment = seal.opening().commitment();
        seal.sealedAt = clock.instant();
        seal.persist();
        Receipt receipt = trail.append(
                estate.id(), heir.actor(), Kind.VALUATION_SEALED, new Facts.Sealed(seal.fingerprint, seal.commitment));
        post.tell(estate, heir, "sealed", receipt.code());
    }
}
