package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Canonical;
import org.evenhand.record.Receipt;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.rule.SealedWishes;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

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
    private final FirstSeals firstSeals;

    Seals(
            Estates estates,
            People people,
            Items items,
            Drafts drafts,
            Trail trail,
            Post post,
            Clock clock,
            FirstSeals firstSeals) {
        this.estates = estates;
        this.people = people;
        this.items = items;
        this.drafts = drafts;
        this.trail = trail;
        this.post = post;
        this.clock = clock;
        this.firstSeals = firstSeals;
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
    public Optional<Wishes> own(Estate estate, Person heir) {
        return StoredSeal.own(estate, heir).map(StoredSeal::wishes);
    }

    /** In their order. Empty until Final has taken them from the draft. */
    public Optional<List<UUID>> ownFavourites(Estate estate, Person heir) {
        return StoredSeal.own(estate, heir).map(seal -> seal.favourites).map(List::of);
    }

    public Optional<Instant> ownSealedAt(Estate estate, Person heir) {
        return StoredSeal.own(estate, heir).map(seal -> seal.sealedAt);
    }

    /** Whether the heir has answered anything since they last sealed. */
    public boolean answeredSinceSealing(Estate estate, Person heir, Draft draft) {
        return StoredSeal.own(estate, heir)
                .filter(seal -> draft.revision() > seal.draftRevision)
                .isPresent();
    }

    /** The round whose list the heir knows best: the last one in which they sealed, or else the one before this. */
    public int lastRoundSeen(Estate estate, Person heir) {
        return StoredSeal.<StoredSeal>find("heirId = ?1 and seat = ?2 order by round desc", heir.id(), heir.seat())
                .firstResultOptional()
                .map(seal -> seal.round)
                .orElse(estate.round() - 1);
    }

    /** What sealing the heir's draft would seal. */
    public Wishes ofDraft(Estate estate, Person heir) {
        List<Item> listed = items.all(estate.id());
        return drafts.of(heir).wishes(estate, ListedLot.of(listed), payLimit(estate, heir, listed));
    }

    /** Empty if nobody will have to pay. */
    public Optional<PayLimit> payLimit(Estate estate, Person heir, List<Item> listed) {
        return estate.rules().settlement() && estate.phase() != Phase.LISTING
                ? Optional.of(new PayLimit(estate, people.heirs(estate.id()), listed, heir))
                : Optional.empty();
    }

    public boolean sealedByEarlierHolder(Estate estate, Person heir) {
        return StoredSeal.of(estate, heir)
                .filter(seal -> !seal.seat.equals(heir.seat()))
                .isPresent();
    }

    /** Ties a check page to the very things, values and limits it showed. Keyed by the seat, so that it gives nothing away. */
    public static String stamp(Estate estate, Person heir, List<ListedLot> lots, Wishes wishes) {
        return Canonical.hash(List.of(
                heir.seat(),
                estate.fingerprint(),
                lots.stream().map(ListedLot::name).toList(),
                wishes));
    }

    /** Seals the draft, if it is still what the heir has checked. */
    public void seal(Person heir, String checkedStamp) {
        Estate estate = lockWhileOpen(heir);
        List<Item> listed = items.all(estate.id());
        List<ListedLot> lots = ListedLot.of(listed);
        Draft draft = drafts.of(heir);
        if (!draft.conflicts(lots).isEmpty()) {
            throw new Refusal("seal_conflicts");
        }
        Optional<PayLimit> payLimit = payLimit(estate, heir, listed);
        Wishes wishes = draft.wishes(estate, lots, payLimit);
        if (!stamp(estate, heir, lots, wishes).equals(checkedStamp)) {
            throw new Refusal(own(estate, heir).equals(Optional.of(wishes)) ? "seal_stale_but_sealed" : "seal_stale");
        }
        if (!wishes.takesSomething() && draft.moneyInstead(estate).isEmpty()) {
            throw new Refusal("seal_empty");
        }
        requirePayable(estate, wishes.limits().mostToPay(), payLimit);
        store(estate, heir, heir.seat(), wishes, draft);
    }

    /** Leaves the draft as it is, in case the heir changes their mind. */
    public void sealWantingNothing(Person heir) {
        Estate estate = lockWhileOpen(heir);
        store(
                estate,
                heir,
                heir.seat(),
                Wishes.nothingOf(items.lots(estate.id()).size()),
                drafts.of(heir));
    }

    /**
     * For an heir who seals only once, after a reopening. Their earlier answers stand.
     *
     * @param seen the fingerprint of the round that their page showed
     * @param fresh by the place of each new lot, as {@link KeptAnswers#with} takes it
     */
    public void sealWhatIsNew(Person heir, String seen, Map<Integer, Long> fresh, @Nullable Long mostToPay) {
        Estate estate = estates.lockForHeir(heir);
        if (estate.phase() != Phase.VALUING) {
            throw new Refusal("seal_closed");
        }
        if (!estate.hosting().isAwaited(heir) || estate.hosting().holdsUp(heir)) {
            throw new Refusal(firstSeals.whyNot(estate, heir).orElseGet(() -> Message.of("host_new_over")));
        }
        Estates.requireSeen(seen, estate.fingerprint());
        FirstSeals.Earlier earlier = firstSeals.earlier(estate, heir).orElseThrow(NotAllowed::new);
        SealedWishes next = earlier.answers()
                .with(earlier.terms(), fresh, mostToPay, estate.amounts().smallestCoin());
        requirePayable(estate, next.mostToPay(), payLimit(estate, heir, items.all(estate.id())));
        store(
                estate,
                heir,
                earlier.seat(),
                new Wishes(next.values(), next.spare(), new StatedLimits(next.groups(), next.mostToPay(), null)),
                drafts.of(heir));
    }

    private static void requirePayable(Estate estate, @Nullable Long mostToPay, Optional<PayLimit> payLimit) {
        long least = payLimit.map(PayLimit::least).orElse(0L);
        if (mostToPay != null && mostToPay < least && DivisionRules.of(estate).keepsPayLimits()) {
            throw FieldRefusal.at("pay", "pay_too_low", estate.money(least));
        }
    }

    private Estate lockWhileOpen(Person heir) {
        Estate estate = estates.lockForHeir(heir);
        if (estate.phase() != Phase.VALUING) {
            throw new Refusal("seal_closed");
        }
        firstSeals.whyNot(estate, heir).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return estate;
    }

    /** @param seat of the holder whose answers these are */
    private void store(Estate estate, Person heir, UUID seat, Wishes wishes, Draft draft) {
        StoredSeal seal = StoredSeal.of(estate, heir).orElseGet(StoredSeal::new);
        boolean own = heir.seat().equals(seal.seat);
        seal.draftRevision = draft.revision();
        if (own && seal.wishes().equals(wishes)) {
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
        seal.seat = seat;
        seal.fingerprint = estate.fingerprint();
        seal.salt = Canonical.newSalt();
        seal.points = wishes.values().stream().mapToLong(Long::longValue).toArray();
        seal.spare = wishes.spare().stream().mapToInt(Integer::intValue).toArray();
        DivisionRule rule = DivisionRules.of(estate);
        seal.limits = rule.hasLimits() ? Canonical.bytes(wishes.limits()) : null;
        seal.commitment = Canonical.hash(rule.opening(seal.content()));
        seal.sealedAt = clock.instant();
        seal.persist();
        Receipt receipt =
                trail.append(estate.id(), heir.actor(), new ValuationFact.Sealed(seal.fingerprint, seal.commitment));
        post.tell(estate, heir, "sealed", receipt.code());
        firstSeals.noteSeal(estate, heir, receipt);
    }
}
