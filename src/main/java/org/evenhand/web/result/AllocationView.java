package org.evenhand.web.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.Outcome;
import org.evenhand.record.Basis;
import org.evenhand.text.Texts;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Words;

/** Who gets what. It holds no points, so it is the same for everyone who may see the allocation. */
public record AllocationView(
        List<Bundle> bundles,
        List<Card> unwanted,
        List<Card> heldBack,
        List<String> heirs,
        List<MatrixRow> matrix,
        List<Change> changes) {
    /** @param note what the rules did about this heir's silence, if anything */
    record Bundle(String heir, boolean own, String note, List<Card> cards) {}

    /** @param gets by heir */
    record MatrixRow(String lot, List<Boolean> gets) {}

    record Change(String lot, String computed, String adjusted) {}

    public static AllocationView of(Estate estate, Outcome outcome, Person viewer, Map<UUID, List<UUID>> album) {
        List<Person> heirs = outcome.heirs();
        Function<List<ListedLot>, List<Card>> lotCards =
                lots -> lots.stream().map(lot -> Card.of(estate, lot, album)).toList();
        Function<List<Item>, List<Card>> itemCards = items -> items.stream()
                .map(item -> Card.listed(estate, item, heirs, album))
                .toList();
        List<Bundle> bundles = outcome.closing().entries().stream()
                .map(entry -> new Bundle(
                        entry.name(),
                        entry.heir().equals(viewer.id()),
                        entry.basis() == Basis.SEALED
                                ? ""
                                : Texts.get(
                                        "allocation_silent", entry.name(), Words.of("rules_silence", entry.basis())),
                        Stream.concat(
                                        lotCards.apply(outcome.lotsOf(entry.heir())).stream(),
                                        itemCards.apply(outcome.bequestsTo(entry.heir())).stream())
                                .toList()))
                .sorted(Comparator.comparing(bundle -> !bundle.own()))
                .toList();
        List<ListedLot> lots = outcome.lots();
        return new AllocationView(
                bundles,
                lotCards.apply(outcome.lotsOf(null)),
                itemCards.apply(outcome.heldBack()),
                heirs.stream().map(Person::name).toList(),
                IntStream.range(0, lots.size())
                        .mapToObj(lot -> new MatrixRow(
                                lots.get(lot).name(),
                                heirs.stream()
                                        .map(heir -> heir.id()
                                                .equals(outcome.owners().get(lot)))
                                        .toList()))
                        .toList(),
                IntStream.range(0, lots.size())
                        .filter(lot -> !Objects.equals(
                                outcome.computed().get(lot), outcome.owners().get(lot)))
                        .mapToObj(lot -> new Change(
                                lots.get(lot).name(),
                                outcome.nameOf(outcome.computed().get(lot)),
                                outcome.nameOf(outcome.owners().get(lot))))
                        .toList());
    }
}
