package org.evenhand.web.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.outcome.clearing.Ledger;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.web.page.Words;

/**
 * What is left to do until the house is empty: who has signed, paid and collected, and what has become of the leftovers.
 *
 * @param leftovers none if the division left nothing
 */
public record ProgressView(List<Row> rows, List<Mark> leftovers, boolean finished) {
    /** @param page within the estate, where it is dealt with; empty for none */
    public record Mark(String text, String page, boolean done) {}

    /** @param maySign whether the viewer can say if this heir has signed */
    public record Row(UUID id, String name, List<Mark> marks, boolean maySign, boolean signed) {}

    public static ProgressView of(Estate estate, Clearance clearance, Person viewer) {
        Outcome outcome = clearance.outcome();
        List<Row> rows = new ArrayList<>();
        for (Receiver receiver : outcome.everyReceiver()) {
            UUID id = receiver.id();
            boolean heir = !outcome.isRecipient(id);
            boolean signed = clearance.signed().contains(id);
            List<Mark> marks = new ArrayList<>();
            if (heir) {
                marks.add(new Mark(Words.say(signed ? "progress_signed" : "progress_unsigned"), "", signed));
                marks.addAll(money(estate, clearance, id));
            }
            int all = clearance.piecesOf(id).size();
            long left = clearance.uncollectedBy(id);
            if (all > 0) {
                marks.add(new Mark(
                        Words.say(left == 0 ? "progress_collected" : "progress_collecting", all - left, all),
                        "pick-up?heir=" + id,
                        left == 0));
            }
            if (!marks.isEmpty()) {
                rows.add(new Row(
                        id,
                        receiver.name(),
                        marks,
                        heir && (viewer.role().mediates() || viewer.id().equals(id)),
                        signed));
            }
        }
        for (Person mediator : clearance.outcome().outsideMediators()) {
            List<Mark> marks = money(estate, clearance, mediator.id());
            if (!marks.isEmpty()) {
                rows.add(new Row(mediator.id(), mediator.name(), marks, false, false));
            }
        }
        return new ProgressView(rows, leftovers(clearance), clearance.isEmptyAndPaid());
    }

    private static List<Mark> money(Estate estate, Clearance clearance, UUID person) {
        Ledger ledger = clearance.ledger();
        long owes = ledger.outstanding().stream()
                .filter(due -> due.from().equals(person))
                .mapToLong(Ledger.Transfer::amount)
                .sum();
        long owed = ledger.outstanding().stream()
                .filter(due -> due.to().equals(person))
                .mapToLong(Ledger.Transfer::amount)
                .sum();
        List<Mark> marks = new ArrayList<>();
        if (owes > 0) {
            marks.add(new Mark(Words.say("progress_owes", estate.money(owes)), "money", false));
        }
        if (owed > 0) {
            marks.add(new Mark(Words.say("progress_owed", estate.money(owed)), "money", false));
        }
        if (marks.isEmpty()
                && ledger.counting(Ledger.Kind.PAYMENT)
                        .anyMatch(entry -> entry.party().equals(person)
                                || entry.payment()
                                        .filter(made -> person.equals(made.to()))
                                        .isPresent())) {
            marks.add(new Mark(Words.say("progress_paid"), "money", true));
        }
        return marks;
    }

    private static List<Mark> leftovers(Clearance clearance) {
        Map<ClearingFact.Fate, Long> left = clearance.heaps().stream()
                .filter(heap -> !heap.done() && heap.recipient() == null)
                .collect(Collectors.groupingBy(Heap::fate, TreeMap::new, Collectors.counting()));
        if (left.isEmpty() && !clearance.heaps().isEmpty()) {
            return List.of(new Mark(Words.say("progress_cleared"), "clearing", true));
        }
        return left.entrySet().stream()
                .map(count -> new Mark(
                        Words.say("labelled", Words.of("fate", count.getKey()), count.getValue()), "clearing", false))
                .toList();
    }
}
