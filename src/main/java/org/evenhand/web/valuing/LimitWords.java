package org.evenhand.web.valuing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.text.Message;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Words;

/** An heir's limits in the family's words. */
public final class LimitWords {
    private LimitWords() {}

    public static List<String> of(Estate estate, List<ListedLot> lots, StatedLimits limits) {
        List<String> sentences = new ArrayList<>();
        limits.groups()
                .forEach(group -> sentences.add(
                        ofGroup(lots, group.lots().stream().map(lots::get).toList(), group.most())));
        Long mostToPay = limits.mostToPay();
        Long mostAppraised = limits.mostAppraised();
        if (mostToPay != null && mostAppraised != null) {
            sentences.add(Words.say("limits_said_money", estate.money(mostToPay), estate.money(mostAppraised)));
        } else if (mostToPay != null) {
            sentences.add(Words.say("limits_said_pay", estate.money(mostToPay)));
        }
        return sentences;
    }

    static String ofGroup(List<ListedLot> lots, List<ListedLot> members, int most) {
        if (members.size() == 1 && members.get(0).copies() > 1) {
            return Words.say(
                    "limits_said_copies",
                    members.get(0).nameOf(Math.min(most, members.get(0).copies())));
        }
        return wholeRoom(lots, members)
                .map(room -> Words.say("limits_said_room", most, room))
                .orElseGet(() -> Words.say("limits_said_picked", most, names(members)));
    }

    static Message names(List<ListedLot> lots) {
        return Message.clauses(lots.stream().map(ListedLot::name).toList());
    }

    private static Optional<String> wholeRoom(List<ListedLot> lots, List<ListedLot> members) {
        return Words.byRoom(lots, ListedLot::room).stream()
                .filter(room -> members.size() > 1 && room.things().equals(members))
                .map(Room::name)
                .findFirst();
    }

    /** What the answers could cost, and what a limit on paying rules out. */
    public static List<String> onPaying(
            Estate estate, PayLimit limit, Draft draft, Wishes wishes, List<ListedLot> lots) {
        PayView view = PayView.of(estate, limit, draft, wishes, lots);
        return Stream.concat(Stream.of(view.most()), view.sentences().stream()).toList();
    }
}
