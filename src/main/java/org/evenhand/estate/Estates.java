package org.evenhand.estate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.platform.database.LoadedRows;
import org.evenhand.text.Refusal;

/** Finds and locks estates. Every change to an estate starts by taking its lock here. */
@ApplicationScoped
@Transactional
public class Estates {
    private final Clock clock;
    private final SeatHolders seatHolders;

    private final LoadedRows loaded;

    Estates(Clock clock, SeatHolders seatHolders, LoadedRows loaded) {
        this.loaded = loaded;
        this.clock = clock;
        this.seatHolders = seatHolders;
    }

    public Optional<Estate> find(UUID id) {
        return StoredEstate.<StoredEstate>findByIdOptional(id).map(this::snapshot);
    }

    /** Whatever the transaction reads from here on is up to date. What it read before may not be. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<Estate> lock(UUID id) {
        loaded.forgetOnFirstLockOf(id);
        return StoredEstate.<StoredEstate>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .map(this::snapshot);
    }

    /** Locks for an act of this person, who must still hold their seat, in one of the phases given, or in any. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockFor(Person by, Phase... allowed) {
        Estate estate = lock(by.estateId()).orElseThrow(Gone::new);
        Person current = stillHeld(by);
        Person proxy = by.through();
        NotAllowed.unless(proxy == null
                || (current.isRepresentedBy(stillHeld(proxy))
                        && !estate.hosting().actingAwaited().contains(proxy.id())));
        if (allowed.length > 0 && !List.of(allowed).contains(estate.phase())) {
            throw estate.phase().refusal();
        }
        return estate;
    }

    /** The act is logged under their role, so that too must be as it was read. */
    private Person stillHeld(Person asLastRead) {
        Person current = seatHolders.current(asLastRead);
        NotAllowed.unless(current.seat().equals(asLastRead.seat())
                && current.role().mediates() == asLastRead.role().mediates()
                && (current.lists() || !asLastRead.lists()));
        return current;
    }

    /** For a change to the list, by the mediator or by someone who was appointed to list. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockForLister(Person by) {
        NotAllowed.unless(by.mayList());
        return lockFor(by, Phase.LISTING);
    }

    /** For adding a thing or a photo, which the mediator can also let the heirs do. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockForContributor(Person by) {
        Estate estate = lockFor(by, Phase.LISTING);
        if (!estate.takesThingsFrom(by)) {
            throw new Refusal("adding_shut");
        }
        return estate;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockForMediator(Person by, Phase... allowed) {
        NotAllowed.unless(by.role().mediates());
        return lockFor(by, allowed);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockForHeir(Person by, Phase... allowed) {
        NotAllowed.unless(by.role().inherits());
        return lockFor(by, allowed);
    }

    /** The further division for things found after this one was final. */
    public Optional<Estate> following(Estate earlier) {
        return StoredEstate.<StoredEstate>find("follows", earlier.id())
                .firstResultOptional()
                .map(this::snapshot);
    }

    public List<Estate> valuingWithDeadline() {
        return StoredEstate.<StoredEstate>list("phase = ?1 and deadline is not null", Phase.VALUING).stream()
                .map(this::snapshot)
                .toList();
    }

    public List<Estate> inReview() {
        return StoredEstate.<StoredEstate>list("phase", Phase.REVIEW).stream()
                .map(this::snapshot)
                .toList();
    }

    public List<Estate> all() {
        return StoredEstate.<StoredEstate>list("order by createdAt").stream()
                .map(this::snapshot)
                .toList();
    }

    private Estate snapshot(StoredEstate stored) {
        return stored.snapshot(clock);
    }

    /** Stops a form from a stale tab overwriting a change that its sender has not seen. */
    public static void requireSeen(String seen, String current) {
        requireSeen(seen, current, "stale_form");
    }

    /** @param textKey says what has changed */
    public static void requireSeen(String seen, String current, String textKey) {
        if (!seen.equals(current)) {
            throw new Refusal(textKey);
        }
    }
}
