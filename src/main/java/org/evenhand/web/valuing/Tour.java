package org.evenhand.web.valuing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Faults;
import org.evenhand.valuation.Draft;
import org.evenhand.web.page.Words;

/** The rooms in the order in which an heir goes through them. What is new in this round is a room of its own, and first. */
record Tour(List<Stop> stops) {
    /** Up to this many lots fit on one page, whatever their rooms. */
    static final int FEW_LOTS = 20;

    record Stop(String name, List<ListedLot> lots, long valued) {
        public boolean done() {
            return valued == lots.size();
        }
    }

    static Tour of(List<ListedLot> lots, Draft draft, Predicate<ListedLot> isNews) {
        return new Tour(Words.byRoom(
                        lots.stream()
                                .sorted(Comparator.comparing(isNews.negate()::test))
                                .toList(),
                        lot -> isNews.test(lot) ? Words.say("news_room") : lot.room())
                .stream()
                .map(room -> new Stop(room.name(), room.things(), draft.valued(room.things())))
                .toList());
    }

    public boolean roomByRoom() {
        return stops.size() > 1
                && stops.stream().mapToInt(stop -> stop.lots().size()).sum() > FEW_LOTS;
    }

    /** Counted from 0; -1 if there is no such room. */
    int placeOf(String room) {
        return stops.stream().map(stop -> Faults.nameKey(stop.name())).toList().indexOf(Faults.nameKey(room));
    }

    /** What is new, if any of it still needs a value; else the room last worked in, or the next that is not done. */
    String resumeAt(Optional<UUID> lastAnswered) {
        boolean newsWaits = stops.get(0).name().equals(Words.say("news_room"))
                && !stops.get(0).done();
        int last = IntStream.range(0, stops.size())
                .filter(at -> !newsWaits
                        && stops.get(at).lots().stream().anyMatch(lot -> lastAnswered.equals(Optional.of(lot.id()))))
                .findFirst()
                .orElse(0);
        return firstNotDoneFrom(last);
    }

    /** Looks from this room on, and then from the first. If every room is done, it gives this one. */
    String firstNotDoneFrom(int place) {
        return IntStream.range(place, place + stops.size())
                .mapToObj(at -> stops.get(at % stops.size()))
                .filter(stop -> !stop.done())
                .findFirst()
                .orElse(stops.get(place))
                .name();
    }
}
