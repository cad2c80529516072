package org.evenhand.outcome.clearing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.audit.Logged;
import org.evenhand.estate.Gone;
import org.evenhand.fairness.Proportion;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.ClearingFact;
import org.jspecify.annotations.Nullable;

/**
 * The account of what moves after Final. The payments of the agreement stay as they were signed. Apart from those, the money from
 * sales, less the costs, is split by the shares. It is split once, as a whole, so the order of the entries changes no figure.
 */
public final class Ledger {
    /** In place of a person, for the estate's own money, which the mediator keeps. */
    public static final UUID ESTATE = new UUID(0, 0);

    public enum Kind {
        SALE,
        COST,
        PAYMENT
    }

    /**
     * A sale, a cost or a payment, as it counts now.
     *
     * @param number its place in the account, from 1
     * @param firstAmount before any correction
     * @param party who has the money of a sale, paid a cost, or made a payment
     * @param made the event that made it
     * @param mendings the later events that corrected it or struck it out
     */
    public record Entry(
            int number,
            Kind kind,
            long firstAmount,
            long amount,
            UUID party,
            Logged<AccountFact> made,
            List<Logged<AccountFact>> mendings) {
        public UUID id() {
            return made.fact().entry();
        }

        public boolean struck() {
            return mendings.stream().anyMatch(mending -> mending.fact() instanceof AccountFact.Struck);
        }

        public Optional<AccountFact.Received> payment() {
            return made.fact() instanceof AccountFact.Received received ? Optional.of(received) : Optional.empty();
        }

        public List<ClearingFact.Thing> things() {
            return made.fact() instanceof AccountFact.Sold sold ? sold.items() : List.of();
        }

        private Entry mended(Logged<AccountFact> mending, long newAmount, UUID newParty) {
            return new Entry(
                    number,
                    kind,
                    firstAmount,
                    newAmount,
                    newParty,
                    made,
                    Stream.concat(mendings.stream(), Stream.of(mending)).toList());
        }
    }

    public record Transfer(UUID from, UUID to, long amount) {}

    /** A payment of the agreement, and how much of it its receiver has had. */
    public record AgreedPayment(Transfer transfer, long received) {
        public long outstanding() {
            return transfer.amount() - received;
        }
    }

    /**
     * Where one party stands in the sales and costs.
     *
     * @param share of the sales less the costs; below zero if the costs are greater
     * @param held the money from sales that went to them
     */
    public record Standing(UUID party, long share, long held, long costsPaid, long paid, long received) {
        /** Below zero, what they still have to pay. */
        public long owed() {
            return share - held + costsPaid + paid - received;
        }
    }

    private final Map<UUID, Long> weights;
    private final long coin;
    private final List<Transfer> agreed;
    private final Map<UUID, Entry> entries = new LinkedHashMap<>();

    /**
     * @param weights of the heirs, in their order
     * @param coin the least that can be paid; every sale and cost is a multiple of it
     */
    public Ledger(Map<UUID, Long> weights, long coin, List<Transfer> agreed, List<Logged<AccountFact>> events) {
        this.weights = weights;
        this.coin = coin;
        this.agreed = agreed;
        events.forEach(this::enter);
    }

    public static UUID party(@Nullable UUID inRecord) {
        return Objects.requireNonNullElse(inRecord, ESTATE);
    }

    static @Nullable UUID inRecord(UUID party) {
        return party.equals(ESTATE) ? null : party;
    }

    private void enter(Logged<AccountFact> event) {
        AccountFact fact = event.fact();
        if (fact instanceof AccountFact.Sold sold) {
            add(event, Kind.SALE, sold.amount(), sold.person());
        } else if (fact instanceof AccountFact.Spent spent) {
            add(event, Kind.COST, spent.amount(), spent.person());
        } else if (fact instanceof AccountFact.Received received) {
            add(event, Kind.PAYMENT, received.amount(), received.from());
        } else if (fact instanceof AccountFact.Corrected corrected) {
            entries.computeIfPresent(
                    fact.entry(), (id, entry) -> entry.mended(event, corrected.amount(), party(corrected.person())));
        } else if (fact instanceof AccountFact.Struck) {
            entries.computeIfPresent(fact.entry(), (id, entry) -> entry.mended(event, entry.amount(), entry.party()));
        } else {
            throw new IllegalArgumentException("The account does not know " + fact.kind());
        }
    }

    private void add(Logged<AccountFact> event, Kind kind, long amount, @Nullable UUID person) {
        entries.put(
                event.fact().entry(),
                new Entry(entries.size() + 1, kind, amount, amount, party(person), event, List.of()));
    }

    /** Oldest first, with those that were struck out. */
    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** @throws Gone if it is not in this account */
    public Entry entry(UUID id) {
        return Optional.ofNullable(entries.get(id)).orElseThrow(Gone::new);
    }

    public Stream<Entry> counting(Kind kind) {
        return entries.values().stream().filter(entry -> entry.kind() == kind && !entry.struck());
    }

    public long total(Kind kind) {
        return counting(kind).mapToLong(Entry::amount).sum();
    }

    /** The sales less the costs. */
    public long net() {
        return total(Kind.SALE) - total(Kind.COST);
    }

    public List<AgreedPayment> agreedPayments() {
        return agreed.stream()
                .map(due -> new AgreedPayment(
                        due,
                        payments(true)
                                .filter(made -> made.from().equals(due.from())
                                        && made.to().equals(due.to()))
                                .mapToLong(Transfer::amount)
                                .sum()))
                .toList();
    }

    private Stream<Transfer> payments(boolean ofTheAgreement) {
        return counting(Kind.PAYMENT)
                .flatMap(entry -> entry.payment().stream())
                .filter(payment -> payment.agreed() == ofTheAgreement)
                .map(payment -> new Transfer(party(payment.from()), party(payment.to()), payment.amount()));
    }

    /** The estate, every heir, and then anyone else who has handled money. What they are owed adds up to zero. */
    public List<Standing> standings() {
        List<UUID> heirs = List.copyOf(weights.keySet());
        long[] coins = Proportion.split(
                Math.abs(net()) / coin,
                weights.values().stream().mapToLong(Long::longValue).toArray());
        List<Transfer> payments = payments(false).toList();
        return Stream.of(
                        Stream.of(ESTATE),
                        heirs.stream(),
                        counting(Kind.SALE).map(Entry::party),
                        counting(Kind.COST).map(Entry::party),
                        payments.stream().flatMap(made -> Stream.of(made.from(), made.to())))
                .flatMap(parties -> parties)
                .distinct()
                .map(party -> new Standing(
                        party,
                        heirs.contains(party) ? Long.signum(net()) * coins[heirs.indexOf(party)] * coin : 0,
                        total(Kind.SALE, party),
                        total(Kind.COST, party),
                        payments.stream()
                                .filter(made -> made.from().equals(party))
                                .mapToLong(Transfer::amount)
                                .sum(),
                        payments.stream()
                                .filter(made -> made.to().equals(party))
                                .mapToLong(Transfer::amount)
                                .sum()))
                .toList();
    }

    private long total(Kind kind, UUID party) {
        return counting(kind)
                .filter(entry -> entry.party().equals(party))
                .mapToLong(Entry::amount)
                .sum();
    }

    /** The payments that would settle the sales and costs. They are matched in a fixed order, so making one leaves the others as they are. */
    public List<Transfer> stillToPay() {
        List<Standing> standings = standings();
        long[] owed = standings.stream().mapToLong(Standing::owed).toArray();
        List<Transfer> transfers = new ArrayList<>();
        for (int from = 0; from < owed.length; from++) {
            for (int to = 0; to < owed.length; to++) {
                long amount = Math.min(-owed[from], owed[to]);
                if (amount > 0) {
                    transfers.add(new Transfer(
                            standings.get(from).party(), standings.get(to).party(), amount));
                    owed[from] += amount;
                    owed[to] -= amount;
                }
            }
        }
        return transfers;
    }

    /** What is left of the agreement's payments. */
    public List<Transfer> agreedOutstanding() {
        return agreedPayments().stream()
                .filter(payment -> payment.outstanding() > 0)
                .map(payment -> new Transfer(
                        payment.transfer().from(), payment.transfer().to(), payment.outstanding()))
                .toList();
    }

    public List<Transfer> outstanding() {
        return Stream.concat(agreedOutstanding().stream(), stillToPay().stream())
                .toList();
    }

    /** Changes whenever a payment to this party is entered or struck out, so that two devices cannot both enter the same one. */
    public String stampOfPayments(UUID to) {
        return Canonical.hash(entries.values().stream()
                .filter(entry -> entry.payment()
                        .filter(made -> party(made.to()).equals(to))
                        .isPresent())
                .map(entry -> List.of(entry.id(), entry.struck()))
                .toList());
    }
}
