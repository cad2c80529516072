package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.ChangeRequest;
import org.evenhand.outcome.Holding;
import org.evenhand.text.Texts;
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
                item.nameWithQuantity(),
                item.description(),
                item.room(),
                appraisal == null ? "" : estate.money(appraisal),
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
                        holding.name(),
                        whole.description(),
                        whole.room(),
                        appraisal.isPresent() ? estate.money(appraisal.getAsLong()) : "",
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
                        .map(item -> item.name() + ": " + item.description())
                        .collect(Collectors.joining("\n")),
                lot.room(),
                lot.appraisal().isPresent() ? estate.money(lot.appraisal().getAsLong()) : "",
                Texts.get(
                        "card_set",
                        lot.items().stream().map(Item::nameWithQuantity).collect(Collectors.joining(", "))),
                lot.items().stream()
                        .map(Item::condition)
                        .filter(condition -> !condition.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" ")),
                lot.items().stream()
                        .flatMap(item -> album.getOrDefault(item.id(), List.of()).stream())
                        .toList());
    }

    public static Card listed(Estate estate, Item item, List<Person> heirs, Map<UUID, List<UUID>> album) {
        return of(estate, item, noteOn(item, heirs), album);
    }

    /** Says if it is not simply divided, and how not. */
    public static String noteOn(Item item, List<Person> heirs) {
        for (Person heir : heirs) {
            if (heir.id().equals(item.bequestTo())) {
                return Texts.get("card_bequest", heir.name(), item.reason());
            }
            if (heir.id().equals(item.takenBy())) {
                return Texts.get("card_taken", heir.name(), item.reason()).strip();
            }
        }
        if (item.heldBack()) {
            return Texts.get("card_held_back", item.reason());
        }
        if (!item.set().isEmpty()) {
            return Texts.get("card_piece", item.set());
        }
        return item.groupSize() == 1 ? "" : Texts.get("card_groups", item.groupSize());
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
                        (Texts.get("card_earlier", String.join("”, “", names)) + " " + note).strip(),
                        condition,
                        photos);
    }
}
