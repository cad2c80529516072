package org.evenhand.web.money;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.outcome.clearing.Bookkeeping;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Ledger;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.SettlementView;

/** The account as everyone sees it, and saying that a payment has arrived. */
@Path(Visit.ESTATE + "/money")
class MoneyPages {
    @CheckedTemplate(basePath = "money")
    static class Templates {
        static native TemplateInstance money(
                Page page,
                MoneyView view,
                String own,
                List<Ledger.Transfer> confirmable,
                List<UUID> mendable,
                String ownId);

        static native TemplateInstance received(
                Page page,
                String title,
                String receiver,
                boolean agreed,
                String party,
                List<Choice> payers,
                String amount,
                boolean forAnother,
                String stamp);
    }

    private final Visit visit;
    private final Readings readings;
    private final Bookkeeping bookkeeping;

    MoneyPages(Visit visit, Readings readings, Bookkeeping bookkeeping) {
        this.visit = visit;
        this.readings = readings;
        this.bookkeeping = bookkeeping;
    }

    @GET
    public Response show() {
        Estate estate = visit.estate();
        Person viewer = visit.viewer();
        Clearance clearance = readings.clearance(estate, viewer);
        Ledger ledger = clearance.ledger();
        long paid = ledger.outstanding().stream()
                .mapToLong(due -> due.from().equals(viewer.id())
                        ? due.amount()
                        : due.to().equals(viewer.id()) ? -due.amount() : 0)
                .sum();
        boolean involved = ledger.outstanding().stream()
                .anyMatch(due -> due.from().equals(viewer.id()) || due.to().equals(viewer.id()));
        return visit.html(Templates.money(
                visit.page(),
                MoneyView.of(estate, clearance),
                involved
                        ? SettlementView.balance("money_own", estate, paid)
                        : viewer.role().inherits() ? Words.say("money_own_settled") : "",
                Stream.concat(
                                ledger.agreedPayments().stream().map(Ledger.AgreedPayment::transfer),
                                ledger.stillToPay().stream())
                        .filter(due -> clearance.mayConfirm(viewer, due.to()))
                        .toList(),
                ledger.entries().stream()
                        .filter(entry -> !entry.struck() && Bookkeeping.mayStrike(clearance, viewer, entry))
                        .map(Ledger.Entry::id)
                        .toList(),
                viewer.role().inherits()
                                && ledger.counting(Ledger.Kind.SALE).findAny().isPresent()
                        ? viewer.id().toString()
                        : ""));
    }

    @GET
    @Path("received")
    public Response receiving() {
        Estate estate = visit.estate();
        Form form = visit.form();
        Clearance clearance = readings.clearance(estate, visit.viewer());
        String receiver = form.value("to", visit.query("to"));
        String payer = form.value("party", visit.query("from"));
        boolean agreed = form.value("agreed", visit.query("agreed")).equals("true");
        Optional<UUID> to = clearance.parties().stream()
                .filter(party -> party.toString().equals(receiver) && clearance.mayConfirm(visit.viewer(), party))
                .findFirst();
        if (to.isEmpty()) {
            return form.failed() ? show() : visit.redirect("money");
        }
        Ledger ledger = clearance.ledger();
        long due = (agreed ? ledger.agreedOutstanding() : ledger.stillToPay())
                .stream()
                        .filter(transfer -> transfer.from().toString().equals(payer)
                                && transfer.to().equals(to.get()))
                        .mapToLong(Ledger.Transfer::amount)
                        .sum();
        boolean own = to.get().equals(visit.viewer().id());
        return visit.html(Templates.received(
                visit.page(),
                own ? Words.say("payment_title") : Words.say("payment_title_for", clearance.nameOf(to.get())),
                receiver,
                agreed,
                payer,
                EntryPages.parties(clearance).stream()
                        .filter(party -> !party.value().equals(receiver)
                                && (!agreed || party.value().equals(payer)))
                        .toList(),
                due == 0 ? "" : estate.amounts().typed(due),
                !clearance.receives(visit.viewer(), to.get()),
                ledger.stampOfPayments(to.get())));
    }

    @POST
    @Path("received")
    public Response confirm() {
        Form form = visit.form();
        NotAllowed.unless(visit.viewer().role().hasASay());
        return visit.submit(
                () -> bookkeeping.confirm(
                        visit.viewer(),
                        form.get("to"),
                        EntryPages.typed(form),
                        form.get("agreed").equals("true"),
                        form.optional("seen")),
                "money?done=entered",
                this::receiving);
    }
}
