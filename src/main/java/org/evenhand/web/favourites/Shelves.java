package org.evenhand.web.favourites;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Message;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.page.Words;

/**
 * The things from which an heir picks, the highest rated first.
 *
 * @param order the ids of those that are picked, with spaces between
 * @param shown the same as it was stored when the heir began on this page
 */
record Shelves(List<Shelf> shelves, String order, String shown) {
    /** Shelves are unfolded until at least so many things can be seen. */
    private static final int IN_SIGHT = 15;

    /** @param heading empty for the only shelf */
    record Shelf(String heading, boolean open, List<Pick> picks) {}

    /** @param place in the heir's order, from 1; 0 if it is not picked */
    record Pick(Print print, int place) {}

    static Shelves of(
            Estate estate,
            Draft draft,
            List<ListedLot> lots,
            Map<UUID, List<UUID>> album,
            List<UUID> picked,
            String shown) {
        RatingScale scale = draft.scale(estate);
        Map<String, List<ListedLot>> byHeading = new LinkedHashMap<>();
        new Worths(lots, draft::value, scale, SecondLook.NONE)
                .groups().stream()
                        .sorted(Comparator.comparing(group -> highest(group, draft), Comparator.reverseOrder()))
                        .forEach(group -> byHeading.put(
                                Words.say(group.rating().map(scale::nameOf).orElse(Message.of("look_numbers"))),
                                group.lots().stream()
                                        .sorted(Comparator.comparing(draft::value)
                                                .reversed())
                                        .toList()));
        byHeading.put(
                Words.say("look_unrated"),
                lots.stream().filter(lot -> !draft.hasValue(lot)).toList());
        byHeading.put(
                Words.say("rating_spare"),
                lots.stream()
                        .filter(lot -> draft.hasValue(lot) && draft.value(lot).signum() == 0)
                        .filter(lot -> draft.spare().contains(lot.id()) || picked.contains(lot.id()))
                        .toList());
        byHeading.values().removeIf(List::isEmpty);

        List<Shelf> shelves = new ArrayList<>();
        int inSight = 0;
        for (Map.Entry<String, List<ListedLot>> shelf : byHeading.entrySet()) {
            List<Pick> picks = shelf.getValue().stream()
                    .map(lot -> new Pick(Print.of(lot, album), picked.indexOf(lot.id()) + 1))
                    .toList();
            boolean wanted = shelves.isEmpty()
                    || !draft.spare().contains(picks.get(0).print().id());
            boolean open = (wanted && inSight < IN_SIGHT) || picks.stream().anyMatch(pick -> pick.place() > 0);
            shelves.add(new Shelf(byHeading.size() == 1 ? "" : shelf.getKey(), open, picks));
            inSight += picks.size();
        }
        return new Shelves(shelves, spelled(picked), shown);
    }

    static String spelled(List<UUID> order) {
        return order.stream().map(UUID::toString).collect(Collectors.joining(" "));
    }

    private static BigDecimal highest(Worths.Group group, Draft draft) {
        return group.lots().stream().map(draft::value).reduce(BigDecimal.ZERO, BigDecimal::max);
    }
}
