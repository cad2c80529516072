package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Holding;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** An item or a set, as every list shows it. */
public record Card(
        UUID id,
        String name,
        String description,
        String room,
        String appraisal,
        String note,
        String condition,
        List<UUID> photos) {
    public static Card of(Estate estate, Item item, String note, Map<UUID, List<UUID>> album) {
        Long appraisal = item.appraisal();
        return new Card(
                item.id(),
                Words.say(item.nameWithQuantity()),
                item.description(),
                item.room(),
                appraisal == null ? "" : Words.say(estate.money(appraisal)),
                note,
                item.condition(),
                album.getOrDefault(item.id(), List.of()));
    }

    /** An owner's part of a lot. Its id is its own, since several owners' parts can be on one page. */
    public static Card of(Estate estate, Holding holding, @Nullable UUID owner, Map<UUID, List<UUID>> album) {
        Card whole = of(estate, holding.lot(), album);
        OptionalLong appraisal = holding.appraisal();
        return holding.lot().copies() == 1
                ? whole
                : new Card(
                        UUID.nameUUIDFromBytes(
                                ChangeRequest.keyOf(holding.lot(), owner).getBytes(UTF_8)),
                        Words.say(holding.name()),
                        whole.description(),
                        whole.room(),
                        appraisal.isPresent() ? Words.say(estate.money(appraisal.getAsLong())) : "",
                        "",
                        whole.condition(),
                        whole.photos());
    }

    public static Card of(Estate estate, ListedLot lot, Map<UUID, List<UUID>> album) {
        if (!lot.set()) {
            return of(estate, lot.items().get(0), "", album);
        }
        return new Card(
                lot.id(),
                lot.name(),
                lot.items().stream()
                        .filter(item -> !item.description().isEmpty())
                        .map(item -> Words.say("labelled", item.name(), item.description()))
                        .collect(Collectors.joining("\n")),
                lot.room(),
                lot.appraisal().isPresent()
                        ? Words.say(estate.money(lot.appraisal().getAsLong()))
                        : "",
                Words.say(
                        "card_set",
                        Message.list(
                                lot.items().stream().map(Item::nameWithQuantity).toList())),
                Words.sentences(lot.items().stream().map(Item::condition).distinct()),
                lot.items().stream()
                        .flatMap(item -> album.getOrDefault(item.id(), List.of()).stream())
                        .toList());
    }

    public static Card listed(Estate estate, Item item, List<Person> heirs, Map<UUID, List<UUID>> album) {
        return of(estate, item, noteOn(item, heirs), album);
    }

    /** What is special about the item: it is bequeathed, taken, held back, part of a set or given in groups. Else empty. */
    public static String noteOn(Item item, List<Person> heirs) {
        for (Person heir : heirs) {
            if (heir.id().equals(item.bequestTo())) {
                return Words.say("card_bequest", heir.name(), item.reason());
            }
            if (heir.id().equals(item.takenBy())) {
                return Words.say("card_taken", heir.name(), item.reason()).strip();
            }
        }
        if (item.heldBack()) {
            return Words.say("card_held_back", item.reason());
        }
        if (!item.set().isEmpty()) {
            return Words.say("card_piece", item.set());
        }
        return item.groupSize() == 1 ? "" : Words.say("card_groups", item.groupSize());
    }

    public Card withoutAppraisal() {
        return new Card(id, name, description, room, "", note, condition, photos);
    }

    /** Says what the thing was called while someone's seal stood, so that no renaming can pass one thing off as another. */
    public Card calledEarlier(List<String> names) {
        return names.isEmpty()
                ? this
                : new Card(
                        id,
                        name,
                        description,
                        room,
                        appraisal,
                        Words.sentences(Stream.of(noteOnEarlier(names), note)),
                        condition,
                        photos);
    }

    /** Empty if it had no other names. */
    public static String noteOnEarlier(List<String> names) {
        return names.isEmpty()
                ? ""
                : Words.say(
                        "card_earlier",
                        Message.list(names.stream()
                                .map(name -> Message.of("quoted", name))
                                .toList()));
    }
}
