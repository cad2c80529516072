package org.evenhand.web.items;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Texts;

/** An item or a set, as every list shows it. */
public record Card(
        UUID id, String name, String description, String room, String appraisal, String note, List<UUID> photos) {
    public static Card of(Estate estate, Item item, String note, Map<UUID, List<UUID>> album) {
        Long appraisal = item.appraisal();
        return new Card(
                item.id(),
                item.name(),
                item.description(),
                item.room(),
                appraisal == null ? "" : estate.money(appraisal),
                note,
                album.getOrDefault(item.id(), List.of()));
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
                Texts.get("card_set", lot.items().stream().map(Item::name).collect(Collectors.joining(", "))),
                lot.items().stream()
                        .flatMap(item -> album.getOrDefault(item.id(), List.of()).stream())
                        .toList());
    }

    /** With a note if it is part of a set, bequeathed or held back. */
    public static Card listed(Estate estate, Item item, List<Person> heirs, Map<UUID, List<UUID>> album) {
        String note = heirs.stream()
                .filter(heir -> heir.id().equals(item.bequestTo()))
                .map(heir -> Texts.get("card_bequest", heir.name(), item.reason()))
                .findFirst()
                .orElseGet(() -> item.heldBack()
                        ? Texts.get("card_held_back", item.reason())
                        : item.set().isEmpty() ? "" : Texts.get("card_piece", item.set()));
        return of(estate, item, note, album);
    }
}
