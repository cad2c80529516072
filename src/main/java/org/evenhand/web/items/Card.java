package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Holding;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * An item or a set, as every list shows it.
 *
 * @param item whose page it leads to; for a set, its first
 */
public record Card(
        UUID id,
        UUID item,
        String name,
        String description,
        String room,
        String appraisal,
        String note,
        String condition,
        List<UUID> photos,
        List<String> stories) {
    public static Card of(Estate estate, Item item, String note, Map<UUID, List<UUID>> album) {
        return of(estate, Holding.Piece.whole(item), note, album);
    }

    /** An owner's part of a lot. Its id is its own, since several owners' parts can be on one page. */
    public static Card of(Estate estate, Holding holding, @Nullable UUID owner, Map<UUID, List<UUID>> album) {
        Card whole = of(estate, holding.lot(), album);
        OptionalLong appraisal = holding.appraisal();
        ListedLot lot = holding.lot();
        return new Card(
                lot.copies() == 1
                        ? whole.id()
                        : UUID.nameUUIDFromBytes(ChangeRequest.keyOf(lot, owner).getBytes(UTF_8)),
                whole.item(),
                Words.say(holding.name()),
                whole.description(),
                Words.say(Message.list(roomsOf(lot.items()))),
                appraisal.isPresent() ? Words.say(estate.money(appraisal.getAsLong())) : "",
                lot.copies() == 1 ? whole.note() : "",
                whole.condition(),
                whole.photos(),
                List.of());
    }

    public static Card of(Estate estate, Holding.Piece piece, String note, Map<UUID, List<UUID>> album) {
        Item item = piece.item();
        return new Card(
                item.id(),
                item.id(),
                Words.say(piece.name()),
                item.description(),
                item.room(),
                piece.appraisal().isPresent()
                        ? Words.say(estate.money(piece.appraisal().getAsLong()))
                        : "",
                note,
                item.condition(),
                album.getOrDefault(item.id(), List.of()),
                List.of());
    }

    /** The pieces of a set can be all over the house. */
    public static List<String> roomsOf(List<Item> items) {
        return items.stream()
                .map(Item::room)
                .filter(room -> !room.isEmpty())
                .distinct()
                .toList();
    }

    public static Card of(Estate estate, ListedLot lot, Map<UUID, List<UUID>> album) {
        if (!lot.set()) {
            return of(estate, lot.items().get(0), "", album);
        }
        return new Card(
                lot.id(),
                lot.items().get(0).id(),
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
                        .toList(),
                List.of());
    }

    public static Card listed(Estate estate, Item item, List<Receiver> receivers, Map<UUID, List<UUID>> album) {
        return of(estate, item, noteOn(item, receivers), album);
    }

    /** What is special about the item: it is bequeathed, taken, held back, part of a set or given in groups. Else empty. */
    public static String noteOn(Item item, List<Receiver> receivers) {
        for (Receiver receiver : receivers) {
            if (receiver.id().equals(item.bequestTo())) {
                return Words.say("card_bequest", receiver.name(), item.reason());
            }
            if (receiver.id().equals(item.takenBy())) {
                return Words.say("card_taken", receiver.name(), item.reason()).strip();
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
        return new Card(id, item, name, description, room, "", note, condition, photos, stories);
    }

    /** @param byItem the stories of the whole estate */
    public Card withStories(List<Item> items, Map<UUID, List<Stories.Story>> byItem) {
        return new Card(
                id,
                item,
                name,
                description,
                room,
                appraisal,
                note,
                condition,
                photos,
                items.stream()
                        .flatMap(each -> byItem.getOrDefault(each.id(), List.of()).stream())
                        .map(ItemViews::inWords)
                        .toList());
    }

    /** Says what the thing was called while someone's seal stood, so that no renaming can pass one thing off as another. */
    public Card calledEarlier(List<String> names) {
        return names.isEmpty()
                ? this
                : new Card(
                        id,
                        item,
                        name,
                        description,
                        room,
                        appraisal,
                        Words.sentences(Stream.of(noteOnEarlier(names), note)),
                        condition,
                        photos,
                        stories);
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
