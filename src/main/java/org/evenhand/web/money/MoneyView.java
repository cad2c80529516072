package org.evenhand.web.money;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evenhand.audit.Logged;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.outcome.clearing.Ledger;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.TermsView;

/**
 * The account in words. The page and the paper both print this, so they cannot differ.
 *
 * @param agreed the payments of the agreement
 * @param owed the payments that would settle the sales and costs
 * @param unsold a sentence on what is still for sale; empty if nothing is
 * @param parted a sentence on what was given away or thrown out; empty if nothing was
 */
public record MoneyView(
        String payBy,
        List<Payment> agreed,
        boolean anySaleOrCost,
        String sales,
        String costs,
        String net,
        List<Payment> owed,
        List<Party> parties,
        List<Entry> entries,
        String unsold,
        String parted,
        boolean settled) {

    /** @param status empty while nothing of it has arrived */
    public record Payment(Ledger.Transfer transfer, String sentence, String status, boolean done) {}

    /** @param figures each with its label, and last where the party stands */
    public record Party(String name, List<Choice> figures) {}

    /** @param sentences who made it and when, and each later mending */
    public record Entry(UUID id, int number, String title, String amount, List<String> sentences, boolean struck) {}

    public static MoneyView of(Estate estate, Clearance clearance) {
        Ledger ledger = clearance.ledger();
        long unsold = clearance.heaps().stream()
                .filter(heap -> heap.unsoldWith(ClearingFact.Fate.SELL))
                .count();
        List<Heap> parted = clearance.heaps().stream()
                .filter(heap ->
                        heap.unsoldWith(ClearingFact.Fate.GIVE_AWAY) || heap.unsoldWith(ClearingFact.Fate.THROW_OUT))
                .toList();
        long appraised = parted.stream()
                .mapToLong(heap -> heap.holding().appraisal().orElse(0))
                .sum();
        return new MoneyView(
                TermsView.payBy(clearance.outcome()),
                ledger.agreedPayments().stream()
                        .map(payment -> new Payment(
                                payment.transfer(),
                                sentence(estate, clearance, payment.transfer(), "settlement_from_estate"),
                                payment.outstanding() == 0
                                        ? Words.say("payment_done")
                                        : payment.received() == 0
                                                ? ""
                                                : Words.say("payment_partly", estate.money(payment.received())),
                                payment.outstanding() == 0))
                        .toList(),
                ledger.standings().stream().anyMatch(MoneyView::hasFigures),
                amount(estate, ledger.total(Ledger.Kind.SALE)),
                amount(estate, ledger.total(Ledger.Kind.COST)),
                amount(estate, ledger.net()),
                ledger.stillToPay().stream()
                        .map(transfer -> new Payment(
                                transfer, sentence(estate, clearance, transfer, "money_from_sales"), "", false))
                        .toList(),
                ledger.standings().stream()
                        .filter(MoneyView::hasFigures)
                        .map(standing -> party(estate, clearance, standing))
                        .toList(),
                ledger.entries().stream()
                        .map(entry -> entry(estate, clearance, entry))
                        .toList(),
                unsold == 0 ? "" : Words.say("money_unsold", unsold),
                Words.sentences(Stream.concat(
                        Stream.of(
                                parted.isEmpty()
                                        ? ""
                                        : Words.say(
                                                appraised == 0 ? "money_parted" : "money_parted_appraised",
                                                parted.size(),
                                                estate.money(appraised))),
                        parted.stream()
                                .filter(heap -> !clearance.objectorsTo(heap).isEmpty())
                                .map(heap -> Words.say(
                                        "money_overruled",
                                        heap.lot().name(),
                                        Message.list(Outcome.names(clearance.objectorsTo(heap))))))),
                ledger.outstanding().isEmpty());
    }

    private static boolean hasFigures(Ledger.Standing standing) {
        return LongStream.of(
                        standing.share(), standing.held(), standing.costsPaid(), standing.paid(), standing.received())
                .anyMatch(figure -> figure != 0);
    }

    /** @param fromEstateKey the text for a payment that the estate makes */
    private static String sentence(Estate estate, Clearance clearance, Ledger.Transfer transfer, String fromEstateKey) {
        Sum amount = estate.money(transfer.amount());
        if (transfer.from().equals(Ledger.ESTATE)) {
            return Words.say(fromEstateKey, clearance.nameOf(transfer.to()), amount);
        }
        return Words.say(
                "settlement_payment", clearance.nameOf(transfer.from()), clearance.nameOf(transfer.to()), amount);
    }

    private static Party party(Estate estate, Clearance clearance, Ledger.Standing standing) {
        List<Choice> figures = new ArrayList<>();
        BiConsumer<String, Long> line = (textKey, figure) -> {
            if (figure != 0) {
                figures.add(Choice.of(amount(estate, figure), Words.say(textKey)));
            }
        };
        line.accept("money_share", standing.share());
        line.accept("money_costs_paid", standing.costsPaid());
        line.accept("money_held", -standing.held());
        line.accept("money_paid", standing.paid());
        line.accept("money_received", -standing.received());
        figures.add(Choice.of(
                amount(estate, Math.abs(standing.owed())),
                Words.say(standing.owed() < 0 ? "money_owes" : "money_is_owed")));
        return new Party(
                standing.party().equals(Ledger.ESTATE)
                        ? Words.say("money_estate_kept", clearance.mediator().name())
                        : Words.say(clearance.nameOf(standing.party())),
                figures);
    }

    static Entry entry(Estate estate, Clearance clearance, Ledger.Entry entry) {
        List<String> sentences = new ArrayList<>();
        AccountFact made = entry.made().fact();
        Message party = clearance.nameOf(entry.party());
        Message title;
        if (made instanceof AccountFact.Sold sold) {
            List<Message> things = sold.items().stream()
                    .map(thing -> clearance
                            .outcome()
                            .portions()
                            .get(thing.portions().get(0))
                            .nameOf(thing.portions().size()))
                    .toList();
            title = Message.of("entry_sale", things.isEmpty() ? Message.verbatim(sold.reason()) : Message.list(things));
            sentences.add(things.isEmpty() ? "" : note(sold.reason()));
            sentences.add(appraisal(estate, clearance, sold));
            sentences.add(Words.say("entry_held_by", party));
        } else if (made instanceof AccountFact.Received received) {
            title = Message.of(
                    received.agreed() ? "entry_payment_agreed" : "entry_payment",
                    party,
                    clearance.nameOf(Ledger.party(received.to())));
            sentences.add(note(received.reason()));
        } else {
            title = Message.of("entry_cost", made.reason());
            sentences.add(Words.say("entry_paid_by", party));
        }
        sentences.add(Words.say("entry_made", entry.made().actor().name(), day(estate, entry.made())));
        long amount = entry.firstAmount();
        for (Logged<AccountFact> mending : entry.mendings()) {
            if (mending.fact() instanceof AccountFact.Corrected corrected) {
                sentences.add(Words.say(
                        "entry_corrected",
                        day(estate, mending),
                        estate.money(amount),
                        estate.money(corrected.amount()),
                        corrected.reason()));
                amount = corrected.amount();
            } else {
                sentences.add(Words.say(
                        "entry_struck",
                        mending.actor().name(),
                        day(estate, mending),
                        mending.fact().reason()));
            }
        }
        sentences.removeIf(String::isEmpty);
        return new Entry(
                entry.id(),
                entry.number(),
                Words.say(title),
                amount(estate, entry.amount()),
                sentences,
                entry.struck());
    }

    /** So that everyone can see when something went for less. Empty if none of it was appraised. */
    private static String appraisal(Estate estate, Clearance clearance, AccountFact.Sold sold) {
        long appraised = sold.items().stream()
                .mapToLong(thing -> {
                    ListedLot lot =
                            clearance.outcome().portions().get(thing.portions().get(0));
                    return clearance
                            .outcome()
                            .appraisalOf(lot, thing.portions().size())
                            .orElse(0);
                })
                .sum();
        return appraised == 0 ? "" : Words.say("entry_appraised", estate.money(appraised));
    }

    private static String note(String typed) {
        return typed.isEmpty() ? "" : Words.say("entry_note", typed);
    }

    private static LocalDate day(Estate estate, Logged<AccountFact> event) {
        return estate.local(event.at()).toLocalDate();
    }

    private static String amount(Estate estate, long amount) {
        return Words.say(estate.money(amount));
    }
}
