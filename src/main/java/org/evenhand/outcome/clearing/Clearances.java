package org.evenhand.outcome.clearing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.ClearingFact;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Clearance} from the history. */
@ApplicationScoped
@Transactional
public class Clearances {
    private final Outcomes outcomes;
    private final People people;
    private final Items items;
    private final Trail trail;

    Clearances(Outcomes outcomes, People people, Items items, Trail trail) {
        this.outcomes = outcomes;
        this.people = people;
        this.items = items;
        this.trail = trail;
    }

    /** @throws NotAllowed before Final */
    public Clearance of(Estate estate) {
        NotAllowed.unless(estate.phase() == Phase.FINAL);
        return of(estate, outcomes.shared(estate).orElseThrow());
    }

    /** @param outcome of a final estate */
    public Clearance of(Estate estate, Outcome outcome) {
        Map<UUID, Long> weights = new LinkedHashMap<>();
        outcome.heirs().forEach(heir -> weights.put(heir.id(), outcome.weight(heir.id())));
        Ledger ledger = new Ledger(
                weights,
                estate.amounts().smallestCoin(),
                SettlementSheet.inForce(estate, outcome).stream()
                        .flatMap(sheet -> sheet.payments().stream())
                        .map(Clearances::transfer)
                        .toList(),
                trail.facts(estate.id(), List.of(AccountFact.class)));
        List<Logged<ClearingFact>> events = trail.facts(estate.id(), List.of(ClearingFact.class));
        BiPredicate<UUID, @Nullable UUID> handedOver = items.handedOver(estate.id());
        return new Clearance(
                outcome.withoutPrivateParts(),
                people.mediator(estate.id()),
                new Heaps(outcome, events, ledger, handedOver).all(),
                ledger,
                signed(estate),
                wishes(outcome, events),
                handedOver);
    }

    private static Ledger.Transfer transfer(SettlementSheet.Payment payment) {
        Person from = payment.from();
        return new Ledger.Transfer(
                from == null ? Ledger.ESTATE : from.id(), payment.to().id(), payment.amount());
    }

    private Set<UUID> signed(Estate estate) {
        Set<UUID> signed = new HashSet<>();
        for (Logged<AgreementFact> event : trail.<AgreementFact>facts(
                estate.id(), List.of(AgreementFact.Signed.class, AgreementFact.Unsigned.class))) {
            if (event.fact() instanceof AgreementFact.Signed mark) {
                signed.add(mark.person());
            } else if (event.fact() instanceof AgreementFact.Unsigned mark) {
                signed.remove(mark.person());
            }
        }
        return signed;
    }

    /** A wish lasts until it is taken back, or the recipient is given some of that thing. */
    private static Map<UUID, Map<UUID, Integer>> wishes(Outcome outcome, List<Logged<ClearingFact>> events) {
        Map<UUID, Map<UUID, Integer>> wishes = new HashMap<>();
        for (Logged<ClearingFact> event : events) {
            if (event.fact() instanceof ClearingFact.Wished wished) {
                Map<UUID, Integer> own = wishes.computeIfAbsent(
                        Objects.requireNonNull(event.actor().id()), recipient -> new HashMap<>());
                wished.items()
                        .forEach(wish ->
                                own.compute(wish.lot(), (lot, earlier) -> wish.copies() == 0 ? null : wish.copies()));
            } else if (event.fact() instanceof ClearingFact.Planned planned && planned.person() != null) {
                Map<UUID, Integer> own = wishes.computeIfAbsent(planned.person(), recipient -> new HashMap<>());
                planned.items()
                        .forEach(thing -> own.remove(
                                outcome.portions().get(thing.portions().get(0)).id()));
            }
        }
        return wishes;
    }
}
