package org.evenhand.outcome.result;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Facts;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a change that someone has chosen into the proposal that it would be, and decides who has to agree to it. */
public final class Drafting {
    private Drafting() {}

    /** A proposal of the mediator's can do without an heir who has never joined. Those who sealed are then asked instead. */
    public static Proposal ofMediator(Estate estate, Outcome outcome, ChangeRequest request) {
        List<Facts.Move> moves = moves(estate, outcome, request);
        if (moves.isEmpty()) {
            throw FieldRefusal.at("lot", "picker_none");
        }
        Faults faults = new Faults();
        String reason = faults.note("reason", request.reason());
        faults.refuseIfAny();
        return open(moves, reason, null, mustAgree(estate, outcome, moves, Person::everJoined));
    }

    /** An heir's offer asks everyone who gives or gets, since nobody may help themselves to the things of someone absent. */
    public static Proposal ofHeir(Estate estate, Outcome outcome, Person heir, ChangeRequest request) {
        DivisionRule rule = DivisionRules.of(estate);
        if (!rule.letsHeirsPropose()) {
            throw new Refusal("offer_first_rule");
        }
        if (request.isOnlyAPromise() && !rule.hasFullReview()) {
            throw FieldRefusal.at("lot", "picker_none");
        }
        List<Facts.Move> moves = moves(estate, outcome, request);
        Set<@Nullable UUID> parties =
                moves.isEmpty() ? new HashSet<>(Arrays.asList(heir.id(), request.receiver(outcome))) : parties(moves);
        if (!parties.remove(heir.id()) || parties.stream().anyMatch(outcome::isRecipient)) {
            throw new Refusal("offer_not_yours");
        }
        UUID other = parties.stream().filter(Objects::nonNull).findFirst().orElse(null);
        if (moves.isEmpty() && other == null) {
            throw FieldRefusal.at("to", "fault_choose");
        }
        Set<UUID> asked = mustAgree(estate, outcome, moves, anyone -> true);
        Stream.of(heir.id(), other).filter(Objects::nonNull).forEach(asked::add);
        Faults faults = new Faults();
        String reason = faults.optionalNote("reason", request.reason());
        String promise = faults.optionalNote("promise", request.promise());
        UUID promiser = request.promiser().equals(ChangeRequest.BY_ME)
                ? heir.id()
                : request.promiser().equals(ChangeRequest.BY_THE_OTHER) ? other : null;
        if (!promise.isEmpty() && promiser == null) {
            faults.add("promiser", "offer_promiser_missing");
        }
        faults.refuseIfAny();
        return open(
                moves,
                reason,
                promise.isEmpty() || promiser == null ? null : new Proposal.Promise(promiser, promise),
                asked);
    }

    /** It asks every heir who sealed, anyone else who would have to pay, and the heir who wants it. */
    public static Proposal ofSettlement(Estate estate, Outcome outcome, Person by) {
        Set<UUID> asked = new HashSet<>(ThirdRound.sealersIn(outcome.closing()));
        asked.addAll(SettlementSheet.of(estate, outcome).payers());
        if (!by.role().mediates()) {
            asked.add(by.id());
        }
        return new Proposal(
                UUID.randomUUID(), List.of(), true, "", null, asked, Set.of(), Set.of(), Proposal.State.OPEN);
    }

    private static Proposal open(
            List<Facts.Move> moves, String reason, Proposal.@Nullable Promise promise, Set<UUID> asked) {
        return new Proposal(
                UUID.randomUUID(), moves, false, reason, promise, asked, Set.of(), Set.of(), Proposal.State.OPEN);
    }

    private static List<Facts.Move> moves(Estate estate, Outcome outcome, ChangeRequest request) {
        if (outcome.pending().stream().anyMatch(Proposal::settlement)) {
            throw new Refusal("propose_after_settlement");
        }
        List<Facts.Move> moves = request.moves(outcome);
        if (!DivisionRules.of(estate).hasFullReview() && parties(moves).stream().anyMatch(outcome::isRecipient)) {
            throw FieldRefusal.at("to", "fault_choose");
        }
        return moves;
    }

    private static Set<@Nullable UUID> parties(List<Facts.Move> moves) {
        return moves.stream()
                .flatMap(move -> Stream.of(move.from(), move.to()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** @param answersInPerson whether an heir is asked about their own things */
    private static Set<UUID> mustAgree(
            Estate estate, Outcome outcome, List<Facts.Move> moves, Predicate<Person> answersInPerson) {
        DivisionRule rule = DivisionRules.of(estate);
        List<UUID> sealers = ThirdRound.sealersIn(outcome.closing());
        Set<@Nullable UUID> parties = parties(moves);
        Set<UUID> asked = outcome.heirs().stream()
                .filter(answersInPerson)
                .map(Person::id)
                .filter(parties::contains)
                .collect(Collectors.toCollection(HashSet::new));
        if (!asked.containsAll(parties)) {
            asked.addAll(sealers);
        }
        if (!rule.hasFullReview()) {
            asked.addAll(SecondFacts.Proposed.leastAsked(moves, false, outcome.closing()));
        }
        // Passing pieces between two heirs can move a coin of their appraisal to a third, who may have no coin to
        // spare.
        if (rule.keepsPayLimits() && outcome.settlement()) {
            SettlementSheet now = SettlementSheet.of(estate, outcome);
            SettlementSheet then = SettlementSheet.of(estate, outcome.after(moves));
            sealers.stream()
                    .filter(heir -> then.paidBy(heir) > Math.max(0, now.paidBy(heir)))
                    .forEach(asked::add);
        }
        return asked;
    }
}
