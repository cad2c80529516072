package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.photos.Photo;
import org.evenhand.record.Canonical;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.third.ItemFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.text.Faults;

/** Corrections that leave the problem as it is, and so keep every seal. */
@ApplicationScoped
@Transactional
public class Mendings {
    private final Estates estates;
    private final People people;
    private final Items items;
    private final Album album;
    private final Trail trail;
    private final Post post;
    private final Clock clock;

    private final Event<RoomsMayChange> roomsMayChange;

    Mendings(
            Estates estates,
            People people,
            Items items,
            Album album,
            Trail trail,
            Post post,
            Clock clock,
            Event<RoomsMayChange> roomsMayChange) {
        this.roomsMayChange = roomsMayChange;
        this.estates = estates;
        this.people = people;
        this.items = items;
        this.album = album;
        this.trail = trail;
        this.post = post;
        this.clock = clock;
    }

    /** Of the present round, oldest first. */
    public List<Mending> all(Estate estate) {
        return estate.phase() == Phase.LISTING
                ? List.of()
                : StoredMending.<StoredMending>list(
                                "estateId = ?1 and round = ?2 order by seq", estate.id(), estate.round())
                        .stream()
                        .map(StoredMending::snapshot)
                        .toList();
    }

    /** The list as it was when this round opened. */
    public List<Item> undone(Estate estate) {
        Map<UUID, SecondFacts.Wording> first = all(estate).stream()
                .collect(Collectors.toMap(Mending::item, Mending::before, (earlier, later) -> earlier));
        return items.all(estate.id()).stream()
                .map(item -> item.worded(first.getOrDefault(item.id(), item.wording())))
                .toList();
    }

    /** By item, every other name that it had while someone's seal stood. */
    public Map<UUID, List<String>> earlierNames(Estate estate, List<Item> listed) {
        Map<UUID, String> names = listed.stream().collect(Collectors.toMap(Item::id, Item::name));
        return all(estate).stream()
                .filter(mending ->
                        mending.afterSeal() && !mending.before().name().equals(names.get(mending.item())))
                .collect(Collectors.groupingBy(
                        Mending::item,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                each -> each.stream()
                                        .map(mending -> mending.before().name())
                                        .distinct()
                                        .toList())));
    }

    /** Each name that was ever mended away, with its item, for reading a sheet that was downloaded before. */
    public Map<String, UUID> formerNames(UUID estateId) {
        return StoredMending.<StoredMending>list("estateId = ?1 order by seq", estateId).stream()
                .collect(Collectors.toMap(
                        mending -> mending.nameBefore, mending -> mending.itemId, (earlier, later) -> later));
    }

    public void mend(Person by, UUID id, SecondFacts.Wording typed, List<Photo> photos, String seen) {
        Estate estate = estates.lockForMediator(by, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        roomsMayChange.fire(new RoomsMayChange(estate.id()));
        StoredItem stored = StoredItem.of(estate.id(), id);
        Item before = stored.snapshot();
        Item after = checked(estate, before, typed);
        List<Photo> added = photos.stream()
                .filter(photo ->
                        StoredPhoto.count("itemId = ?1 and sha256 = ?2", id, Canonical.sha256(photo.full())) == 0)
                .toList();
        if (after.equals(before) && added.isEmpty()) {
            return;
        }
        if (!after.equals(before)) {
            Estates.requireSeen(seen, Canonical.hash(before));
        }
        stored.adopt(after);
        List<Person> sealers = sealers(estate);
        Receipt event = trail.append(
                estate.id(), by.actor(), new ItemFact.Mended(id, before.wording(), after.wording(), added.size()));
        remember(estate, before, event.seq(), !sealers.isEmpty(), added.size());
        album.add(by, id, added);
        if (!after.name().equals(before.name())) {
            sealers.forEach(heir -> post.tell(estate, heir, "renamed", before.name(), after.name()));
        }
    }

    private Item checked(Estate estate, Item item, SecondFacts.Wording typed) {
        Faults faults = new Faults();
        Item mended = item.worded(new SecondFacts.Wording(
                faults.name("name", typed.name()),
                faults.optionalNote("description", typed.description()),
                faults.optionalName("room", typed.room())));
        new TakenNames(items.all(estate.id()).stream()
                        .filter(other -> !other.id().equals(item.id()))
                        .toList())
                .claim(mended, faults, "");
        faults.refuseIfAny();
        return mended;
    }

    private List<Person> sealers(Estate estate) {
        Set<String> ids = trail.links(estate.id(), ValuationFact.Sealed.class).stream()
                .map(Link::event)
                .filter(event -> event.at("/data/fingerprint").asText().equals(estate.fingerprint()))
                .map(event -> event.at("/actor/id").asText())
                .collect(Collectors.toSet());
        return people.heirs(estate.id()).stream()
                .filter(heir -> ids.contains(heir.id().toString()))
                .toList();
    }

    private void remember(Estate estate, Item before, int seq, boolean afterSeal, int photosAdded) {
        StoredMending mending = new StoredMending();
        mending.estateId = estate.id();
        mending.itemId = before.id();
        mending.round = estate.round();
        mending.seq = seq;
        mending.madeAt = clock.instant();
        mending.afterSeal = afterSeal;
        mending.nameBefore = before.name();
        mending.descriptionBefore = before.description();
        mending.roomBefore = before.room();
        mending.photosAdded = photosAdded;
        mending.persist();
    }
}
