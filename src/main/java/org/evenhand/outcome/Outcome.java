package org.evenhand.outcome;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Receipt;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The allocation as one person may see it. Owners are listed by lot; null means that nobody wanted it.
 *
 * @param totals of the computed allocation, and only those that this person may see
 * @param owners after the agreed changes
 */
public record Outcome(
        RunStatus runStatus,
        List<Person> heirs,
        Map<UUID, Long> weights,
        Closing closing,
        List<Item> items,
        List<ListedLot> lots,
        List<@Nullable UUID> computed,
        List<@Nullable UUID> owners,
        Map<UUID, Long> totals,
        List<Proposal> proposals,
        Map<UUID, Answer> answers,
        @Nullable Ending ending) {
    public record Answer(boolean accepts, String comment) {}

    /** @param fingerprint the hash of the event that made it final */
    public record Ending(Instant at, String fingerprint, Receipt receipt, String reason) {}

    public boolean adjusted() {
        return !owners.equals(computed);
    }

    public List<ListedLot> lotsOf(@Nullable UUID heir) {
        return IntStream.range(0, lots.size())
                .filter(lot -> Objects.equals(owners.get(lot), heir))
                .mapToObj(lots::get)
                .toList();
    }

    public List<Item> bequestsTo(@Nullable UUID heir) {
        return items.stream()
                .filter(item -> heir != null && heir.equals(item.bequestTo()))
                .toList();
    }

    /** Every single piece that an heir takes home, bequests included. */
    public List<Item> piecesOf(@Nullable UUID heir) {
        return Stream.concat(lotsOf(heir).stream().flatMap(lot -> lot.items().stream()), bequestsTo(heir).stream())
                .toList();
    }

    public List<Item> heldBack() {
        return items.stream().filter(Item::heldBack).toList();
    }

    public long weight(UUID heir) {
        return weights.getOrDefault(heir, 0L);
    }

    /** Of the heirs in the division, which leaves out a silent heir if the rules say so. */
    public long weightTakingPart() {
        return closing.takingPart().stream().mapToLong(this::weight).sum();
    }

    public String nameOf(@Nullable UUID heir) {
        return heirs.stream()
                .filter(person -> person.id().equals(heir))
                .map(Person::name)
                .findFirst()
                .orElseGet(() -> Texts.get("outcome_nobody"));
    }

    public List<String> objecting() {
        return heirs.stream()
                .filter(heir -> Optional.ofNullable(answers.get(heir.id()))
                        .filter(answer -> !answer.accepts())
                        .isPresent())
                .map(Person::name)
                .toList();
    }

    public List<String> silent() {
        return heirs.stream()
                .filter(heir -> !answers.containsKey(heir.id()))
                .map(Person::name)
                .toList();
    }

    /** What an heir has to have seen before answering. */
    public String ownersStamp() {
        return Canonical.hash(owners);
    }

    /** What the mediator has to have seen before finalizing. */
    public String stamp() {
        return Canonical.hash(List.of(runStatus.run(), owners, objecting()));
    }

    @Override
    public String toString() {
        return "Outcome[" + runStatus.run() + "]";
    }
}
