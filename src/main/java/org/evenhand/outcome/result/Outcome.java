package org.evenhand.outcome.result;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.division.Why;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The allocation as one person may see it. Owners are listed by portion; each is an heir or a recipient, and null
 * stands for the leftovers.
 *
 * @param outsideMediators the mediators who are no heirs, with any who have been removed
 * @param totals of the computed allocation, from the worst-off up: only those that this person may see, and no stand-in's
 * @param ownReasons by the place of a lot, why this person did not get it. Empty unless the seal that counts is their own.
 * @param ownCap the most appraised value that the division could give this person, for their limit on paying. Null
 *     without one, and under a rule whose seals hold their own caps.
 * @param fullyDrawn whether the draw settled every tie
 * @param earlierNames by item, where a name was mended after someone had sealed
 * @param owners after the agreed changes
 * @param settlement whether the rules or the heirs' agreement have the money settlement on
 */
public record Outcome(
        RunStatus runStatus,
        List<Person> heirs,
        List<Receiver> recipients,
        List<Person> outsideMediators,
        Map<UUID, Long> weights,
        Closing closing,
        List<Item> items,
        Map<UUID, List<String>> earlierNames,
        List<ListedLot> lots,
        List<ListedLot> portions,
        List<@Nullable UUID> computed,
        List<@Nullable UUID> owners,
        Map<UUID, Part> totals,
        Map<Integer, Why> ownReasons,
        @Nullable Long ownCap,
        boolean fullyDrawn,
        boolean settlement,
        Pricing pricing,
        List<Proposal> proposals,
        Requests requests,
        AgreementFact.Wording wording,
        Map<UUID, Answer> answers,
        @Nullable Ending ending) {
    private static final int SLIP_CODE_LENGTH = 6;

    /**
     * @param beforeLastChange whether the division has changed since. An objection then stands, and an acceptance does not.
     * @param inRecord false if the record forgot it at that change, as an earlier rule's record does with some objections
     */
    public record Answer(boolean accepts, String comment, boolean beforeLastChange, boolean inRecord) {
        public boolean stands() {
            return !accepts || !beforeLastChange;
        }
    }

    /**
     * @param fingerprint the hash of the event that made it final
     * @param earlierPaper whether it became final under an earlier release. Its agreement may be signed, so it stays as it was.
     */
    public record Ending(Instant at, String fingerprint, Receipt receipt, String reason, boolean earlierPaper) {}

    /**
     * Who has each copy of one lot.
     *
     * @param firstPortion where its copies begin in an allocation
     */
    public record Placing(ListedLot lot, int firstPortion, List<@Nullable UUID> owners, List<@Nullable UUID> computed) {

        public boolean adjusted() {
            return !owners.equals(computed);
        }

        /** The places in an allocation of the copies that this owner has. */
        public List<Integer> portionsOf(@Nullable UUID owner) {
            return IntStream.range(0, owners.size())
                    .filter(copy -> Objects.equals(owners.get(copy), owner))
                    .mapToObj(copy -> firstPortion + copy)
                    .toList();
        }
    }

    public List<Placing> placings() {
        List<Placing> placings = new ArrayList<>();
        int first = 0;
        for (ListedLot lot : lots) {
            int end = first + lot.copies();
            placings.add(new Placing(lot, first, owners.subList(first, end), computed.subList(first, end)));
            first = end;
        }
        return placings;
    }

    /** Whether an agreed change has moved anything. Handing out leftovers does not count. */
    public boolean adjusted() {
        return !owners.equals(requests.handedOutFrom(computed));
    }

    /** The lots of which nobody has some copies. */
    public List<Placing> leftovers() {
        return placings().stream()
                .filter(placing -> placing.owners().contains(null))
                .toList();
    }

    /** Those whom an open proposal waits for, and who cannot answer since they have not joined. */
    public List<Person> absentFrom(Proposal proposal) {
        return heirs.stream()
                .filter(heir -> proposal.awaits(heir) && !heir.joined())
                .toList();
    }

    /** The proposals that have to be answered first. One that waits for someone absent holds nothing up. */
    public List<Proposal> pending() {
        return proposals.stream()
                .filter(proposal -> proposal.open() && absentFrom(proposal).isEmpty())
                .toList();
    }

    /** The heirs who give or get something in a proposal that does not ask them. */
    public List<Person> unaskedBy(Proposal proposal) {
        return heirs.stream()
                .filter(heir -> proposal.affected().contains(heir.id())
                        && !proposal.mustAgree().contains(heir.id()))
                .toList();
    }

    public List<Proposal> agreed() {
        return proposals.stream()
                .filter(proposal -> proposal.state() == Proposal.State.AGREED)
                .toList();
    }

    /** As it would be once an open proposal is agreed. */
    public Outcome after(Proposal proposal) {
        return with(Moves.applied(proposal.moves(), owners), settlement || proposal.settlement());
    }

    public Outcome after(List<Facts.Move> moves) {
        return with(Moves.applied(moves, owners), settlement);
    }

    public Outcome withSettlement() {
        return with(owners, true);
    }

    public Outcome withoutPrivateParts() {
        return new Outcome(
                runStatus,
                heirs,
                recipients,
                outsideMediators,
                weights,
                closing,
                items,
                earlierNames,
                lots,
                portions,
                computed,
                owners,
                Map.of(),
                Map.of(),
                null,
                fullyDrawn,
                settlement,
                pricing,
                proposals,
                requests,
                wording,
                answers,
                ending);
    }

    private Outcome with(List<@Nullable UUID> otherOwners, boolean settled) {
        return new Outcome(
                runStatus,
                heirs,
                recipients,
                outsideMediators,
                weights,
                closing,
                items,
                earlierNames,
                lots,
                portions,
                computed,
                otherOwners,
                totals,
                ownReasons,
                ownCap,
                fullyDrawn,
                settled,
                pricing,
                proposals,
                requests,
                wording,
                answers,
                ending);
    }

    public List<Holding> holdingsOf(@Nullable UUID heir) {
        return placings().stream()
                .filter(placing -> placing.owners().contains(heir))
                .map(placing -> holding(placing, heir))
                .toList();
    }

    public Holding holding(Placing placing, @Nullable UUID owner) {
        ListedLot lot = placing.lot();
        int copies = Collections.frequency(placing.owners(), owner);
        OptionalLong whole = lot.wholeAppraisal();
        if (whole.isEmpty() || lot.copies() == 1) {
            return new Holding(lot, copies, whole);
        }
        List<@Nullable UUID> receivers = receivers();
        long[] held = receivers.stream()
                .mapToLong(receiver -> Collections.frequency(placing.owners(), receiver))
                .toArray();
        return new Holding(
                lot, copies, OptionalLong.of(pricing.split(whole.getAsLong(), held)[receivers.indexOf(owner)]));
    }

    /** Of some copies of a lot, whoever has the others. */
    public OptionalLong appraisalOf(ListedLot lot, int copies) {
        return lot.wholeAppraisal().stream()
                .map(whole -> pricing.split(whole, new long[] {copies, lot.copies() - copies})[0])
                .findFirst();
    }

    /** The heirs, the recipients, and then null for the leftovers. */
    public List<@Nullable UUID> receivers() {
        List<@Nullable UUID> receivers =
                new ArrayList<>(everyReceiver().stream().map(Receiver::id).toList());
        receivers.add(null);
        return receivers;
    }

    public List<Receiver> everyReceiver() {
        return Stream.concat(heirs.stream().map(Person::asReceiver), recipients.stream())
                .toList();
    }

    public boolean isRecipient(@Nullable UUID id) {
        return recipients.stream().anyMatch(recipient -> recipient.id().equals(id));
    }

    public Message inWords(Proposal proposal) {
        Proposal.Promise promise = proposal.promise();
        return promise != null && proposal.moves().isEmpty()
                ? Message.of("propose_promise_only", receiverName(promise.heir()))
                : inWords(proposal.moves());
    }

    public Message inWords(List<Facts.Move> moves) {
        return Moves.inWords(
                moves,
                portion -> portions.get(portion).id(),
                (portion, copies) -> portions.get(portion).nameOf(copies),
                this::receiverName);
    }

    /** A name, or for a lot with copies such as "Anna (4), Ben (8)". */
    public Message ownersInWords(ListedLot lot, List<@Nullable UUID> ofItsCopies) {
        if (lot.copies() == 1) {
            return nameOf(ofItsCopies.get(0));
        }
        return Message.list(receivers().stream()
                .filter(ofItsCopies::contains)
                .map(owner -> Message.of(
                        "outcome_some", nameOf(owner), Collections.frequency(ofItsCopies, owner) * lot.groupSize()))
                .toList());
    }

    public List<String> earlierNamesOf(List<Item> some) {
        return some.stream()
                .flatMap(item -> earlierNames.getOrDefault(item.id(), List.of()).stream())
                .toList();
    }

    public List<Item> takenBy(UUID heir) {
        return items.stream().filter(item -> heir.equals(item.takenBy())).toList();
    }

    public List<Item> bequestsTo(@Nullable UUID heir) {
        return items.stream()
                .filter(item -> heir != null && heir.equals(item.bequestTo()))
                .toList();
    }

    /** Every single piece that an heir takes home, bequests included. */
    public List<Holding.Piece> piecesOf(@Nullable UUID heir) {
        return Stream.concat(
                        holdingsOf(heir).stream().flatMap(holding -> holding.pieces().stream()),
                        bequestsTo(heir).stream().map(Holding.Piece::whole))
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

    /** @param owner null for the leftovers */
    public Message nameOf(@Nullable UUID owner) {
        return owner == null ? Message.of("outcome_nobody") : Message.verbatim(receiverName(owner));
    }

    /** Of an heir, a recipient or a mediator. */
    public String receiverName(UUID id) {
        return Stream.concat(everyReceiver().stream(), outsideMediators.stream().map(Person::asReceiver))
                .filter(receiver -> receiver.id().equals(id))
                .map(Receiver::name)
                .findFirst()
                .orElseThrow();
    }

    public List<Person> objecting() {
        return heirs.stream()
                .filter(heir -> Optional.ofNullable(answers.get(heir.id()))
                        .filter(answer -> !answer.accepts())
                        .isPresent())
                .toList();
    }

    public Optional<Answer> standingAnswerOf(Person heir) {
        return Optional.ofNullable(answers.get(heir.id())).filter(Answer::stands);
    }

    /** Those with no answer to the division as it now stands. */
    public List<Person> silent() {
        return heirs.stream().filter(heir -> standingAnswerOf(heir).isEmpty()).toList();
    }

    public static List<String> names(List<Person> people) {
        return people.stream().map(Person::name).toList();
    }

    /** What an heir has to have seen before answering. */
    public String ownersStamp() {
        return Canonical.hash(List.of(
                owners,
                settlement,
                lots.stream().map(ListedLot::name).toList(),
                List.of(wording.payBy(), wording.collectBy(), wording.clauses()),
                agreed().stream()
                        .filter(proposal -> proposal.promise() != null)
                        .map(Proposal::id)
                        .toList()));
    }

    /** Printed on the slip that an heir answers on, so that an answer to an earlier letter is not taken for one to this. */
    public String slipCode() {
        return ownersStamp().substring(0, SLIP_CODE_LENGTH).toUpperCase(Locale.ROOT);
    }

    /** What the mediator has to have seen before finalizing. */
    public String stamp() {
        return Canonical.hash(List.of(
                runStatus.run(),
                ownersStamp(),
                wording,
                names(silent()),
                objecting().stream()
                        .map(heir -> List.of(
                                heir.name(),
                                Objects.requireNonNull(answers.get(heir.id())).comment()))
                        .toList()));
    }

    @Override
    public String toString() {
        return "Outcome[" + runStatus.run() + "]";
    }
}
