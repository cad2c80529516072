package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * Who gets what. It holds no values, so it is the same for everyone who may see the allocation.
 *
 * @param forTheSilent the agreed changes to what an heir who did not seal receives
 * @param gifts what goes to those who are not heirs
 */
public record AllocationView(
        List<Bundle> bundles,
        List<Bundle> gifts,
        List<Card> unwanted,
        List<Card> heldBack,
        List<String> heirs,
        List<MatrixRow> matrix,
        List<Change> changes,
        List<String> forTheSilent) {
    /** @param note what the rules did about this heir's silence, if anything */
    public record Bundle(String heir, boolean own, String note, List<Card> cards) {}

    /** @param gets by heir, how many pieces */
    record MatrixRow(String lot, boolean several, List<Integer> gets) {}

    record Change(String lot, String computed, String adjusted) {}

    /** Who has to do what. */
    public List<String> conditions() {
        return Stream.concat(bundles.stream(), gifts.stream())
                .flatMap(bundle -> bundle.cards().stream()
                        .filter(card -> !card.condition().isEmpty())
                        .map(card -> Words.say("agreement_condition", bundle.heir(), card.name(), card.condition())))
                .toList();
    }

    public static AllocationView of(
            Estate estate,
            Outcome outcome,
            Person viewer,
            Map<UUID, List<UUID>> album,
            Map<UUID, List<Stories.Story>> stories) {
        List<Person> heirs = outcome.heirs();
        Function<@Nullable UUID, Stream<Card>> holdings = owner -> outcome.holdingsOf(owner).stream()
                .map(holding -> Card.of(estate, holding, owner, album)
                        .withStories(holding.lot().items(), stories)
                        .calledEarlier(outcome.earlierNamesOf(holding.lot().items())));
        Function<List<Item>, Stream<Card>> listed = items -> items.stream()
                .map(item -> Card.listed(estate, item, outcome.everyReceiver(), album)
                        .withStories(List.of(item), stories)
                        .calledEarlier(outcome.earlierNamesOf(List.of(item))));
        Function<UUID, List<Card>> cards = owner -> Stream.of(
                        holdings.apply(owner),
                        listed.apply(outcome.bequestsTo(owner)),
                        listed.apply(outcome.takenBy(owner)))
                .flatMap(some -> some)
                .toList();
        List<Bundle> bundles = outcome.closing().entries().stream()
                .map(entry -> new Bundle(
                        entry.name(),
                        entry.heir().equals(viewer.id()),
                        entry.basis() == Basis.SEALED ? "" : silence(estate, entry),
                        cards.apply(entry.heir())))
                .sorted(Comparator.comparing(bundle -> !bundle.own()))
                .toList();
        List<MatrixRow> matrix = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        List<@Nullable UUID> unadjusted = outcome.requests().handedOutFrom(outcome.computed());
        for (Outcome.Placing placing : outcome.placings()) {
            ListedLot lot = placing.lot();
            matrix.add(new MatrixRow(
                    lot.name(),
                    lot.copies() > 1,
                    heirs.stream()
                            .map(heir -> Collections.frequency(placing.owners(), heir.id()) * lot.groupSize())
                            .toList()));
            if (!placing.owners()
                    .equals(unadjusted.subList(placing.firstPortion(), placing.firstPortion() + lot.copies()))) {
                changes.add(new Change(
                        lot.name(),
                        Words.say(outcome.ownersInWords(lot, placing.computed())),
                        Words.say(outcome.ownersInWords(lot, placing.owners()))));
            }
        }
        return new AllocationView(
                bundles,
                outcome.recipients().stream()
                        .map(recipient -> new Bundle(recipient.name(), false, "", cards.apply(recipient.id())))
                        .filter(bundle -> !bundle.cards().isEmpty())
                        .toList(),
                holdings.apply(null).toList(),
                listed.apply(outcome.heldBack()).toList(),
                Outcome.names(heirs),
                matrix,
                changes,
                forTheSilent(outcome));
    }

    private static String silence(Estate estate, Closing.Entry entry) {
        boolean limited = DivisionRules.of(estate).hasLimits() && entry.basis() != Basis.LEFT_OUT;
        return Words.say(
                "allocation_silent",
                entry.name(),
                Words.of(limited ? "allocation_stand_in" : "allocation_silence", entry.basis()));
    }

    private static List<String> forTheSilent(Outcome outcome) {
        List<String> sentences = new ArrayList<>();
        for (Proposal proposal : outcome.agreed()) {
            List<String> unasked = Outcome.names(outcome.unaskedBy(proposal));
            if (!unasked.isEmpty()) {
                sentences.add(Words.say(
                        "allocation_for_the_silent",
                        outcome.inWords(proposal),
                        Message.list(unasked),
                        proposal.reason()));
            }
        }
        return sentences;
    }
}
