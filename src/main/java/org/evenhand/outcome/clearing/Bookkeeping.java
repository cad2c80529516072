package org.evenhand.outcome.clearing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Post;
import org.evenhand.outcome.result.Picked;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Makes the entries of the account. None is ever changed or removed: a mistake is mended by a further entry. */
@ApplicationScoped
@Transactional
public class Bookkeeping {
    private final Estates estates;
    private final Clearances clearances;
    private final Trail trail;
    private final Post post;

    Bookkeeping(Estates estates, Clearances clearances, Trail trail, Post post) {
        this.estates = estates;
        this.clearances = clearances;
        this.trail = trail;
        this.post = post;
    }

    /**
     * An entry as it was typed.
     *
     * @param party the id of who has the money, or who paid
     */
    public record Typed(String amount, String party, String words) {}

    private record Checked(long amount, @Nullable UUID person, String words) {}

    /** @param picks none for something that is not among the leftovers, which the words must then name */
    public void sell(Person by, List<Picked> picks, Typed typed) {
        Estate estate = estates.lockForMediator(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        if (picks.isEmpty() && typed.words().isBlank()) {
            throw FieldRefusal.at("thing", "sale_what");
        }
        List<ClearingFact.Thing> things = picks.isEmpty() ? List.of() : Disposals.things(clearance, picks);
        Checked sale = checked(clearance, typed, estate.amounts()::payable, false);
        trail.append(
                estate.id(),
                by.actor(),
                new AccountFact.Sold(UUID.randomUUID(), things, sale.amount(), sale.person(), sale.words()));
    }

    public void spend(Person by, Typed typed) {
        Estate estate = estates.lockForMediator(by, Phase.FINAL);
        Checked cost = checked(clearances.of(estate), typed, estate.amounts()::payable, true);
        trail.append(
                estate.id(),
                by.actor(),
                new AccountFact.Spent(UUID.randomUUID(), cost.amount(), cost.person(), cost.words()));
    }

    /** @param edit gives, for the entry as it counts now, what was typed */
    public void correct(Person by, UUID id, Function<Ledger.Entry, Typed> edit) {
        Estate estate = estates.lockForMediator(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        Ledger.Entry entry = clearance.ledger().entry(id);
        if (entry.struck() || entry.kind() == Ledger.Kind.PAYMENT) {
            throw new Refusal("entry_fixed");
        }
        Checked now = checked(clearance, edit.apply(entry), estate.amounts()::payable, true);
        if (now.amount() == entry.amount() && Ledger.party(now.person()).equals(entry.party())) {
            throw FieldRefusal.at("amount", "entry_unchanged");
        }
        trail.append(estate.id(), by.actor(), new AccountFact.Corrected(id, now.amount(), now.person(), now.words()));
    }

    /** The mediator can strike out a sale or a cost. Only someone who could have confirmed a payment can take that back. */
    public static boolean mayStrike(Clearance clearance, Person person, Ledger.Entry entry) {
        return entry.payment()
                .map(payment -> clearance.mayConfirm(person, Ledger.party(payment.to())))
                .orElse(person.role().mediates());
    }

    public void strike(Person by, UUID id, String typedReason) {
        Estate estate = estates.lockFor(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        Ledger.Entry entry = clearance.ledger().entry(id);
        NotAllowed.unless(mayStrike(clearance, by, entry));
        Faults faults = new Faults();
        String reason = faults.note("why", typedReason);
        faults.refuseIfAny();
        if (!entry.struck()) {
            trail.append(estate.id(), by.actor(), new AccountFact.Struck(id, reason));
        }
    }

    /**
     * Someone says that money has reached them. Outside the agreement any amount is taken, since it may have been sent before a
     * later entry changed what is owed.
     *
     * @param typed its party is who paid
     * @param agreed whether it is towards a payment of the agreement
     * @param seen the {@link Ledger#stampOfPayments} when the page was made; empty from a program that does not say
     */
    public void confirm(Person by, String receiver, Typed typed, boolean agreed, Optional<String> seen) {
        Estate estate = estates.lockFor(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        UUID to = party(clearance, receiver)
                .filter(party -> clearance.mayConfirm(by, party))
                .orElseThrow(() -> new Refusal("payment_not_yours"));
        // An agreement of an earlier release can ask for a part of a coin.
        Checked payment = checked(
                clearance,
                typed,
                agreed ? estate.amounts()::parse : estate.amounts()::payable,
                !clearance.receives(by, to));
        UUID from = Ledger.party(payment.person());
        if (from.equals(to)) {
            throw FieldRefusal.at("party", "fault_choose");
        }
        seen.ifPresent(stamp -> Estates.requireSeen(stamp, clearance.ledger().stampOfPayments(to), "payment_stale"));
        long outstanding = clearance.ledger().agreedOutstanding().stream()
                .filter(due -> due.from().equals(from) && due.to().equals(to))
                .mapToLong(Ledger.Transfer::amount)
                .sum();
        if (agreed && payment.amount() > outstanding) {
            throw FieldRefusal.at("amount", "payment_too_much", estate.money(outstanding));
        }
        trail.append(
                estate.id(),
                by.actor(),
                new AccountFact.Received(
                        UUID.randomUUID(),
                        payment.person(),
                        Ledger.inRecord(to),
                        payment.amount(),
                        agreed,
                        payment.words()));
        clearance.outcome().heirs().stream()
                .filter(heir -> heir.id().equals(from) && !heir.id().equals(by.id()))
                .forEach(heir -> post.tell(estate, heir, "payment_arrived", by.name()));
    }

    private static Checked checked(
            Clearance clearance, Typed typed, ToLongFunction<String> reader, boolean needsWords) {
        Faults faults = new Faults();
        Long amount = typed.amount().isBlank() ? null : faults.read("amount", () -> reader.applyAsLong(typed.amount()));
        if (amount == null || amount <= 0) {
            faults.add("amount", "money_amount_missing");
        }
        Optional<UUID> party = party(clearance, typed.party());
        if (party.isEmpty()) {
            faults.add("party", "fault_choose");
        }
        String words = needsWords ? faults.note("words", typed.words()) : faults.optionalNote("words", typed.words());
        faults.refuseIfAny();
        return new Checked(Objects.requireNonNull(amount), Ledger.inRecord(party.orElseThrow()), words);
    }

    private static Optional<UUID> party(Clearance clearance, String id) {
        return clearance.parties().stream()
                .filter(party -> party.toString().equals(id))
                .findFirst();
    }
}
