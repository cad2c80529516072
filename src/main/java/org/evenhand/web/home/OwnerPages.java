package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.runtime.Quarkus;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.evenhand.access.PersonalLinks;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.local.HomeNetwork;
import org.evenhand.platform.local.Owner;
import org.evenhand.print.QrCode;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.ErrorPages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Submissions;
import org.jboss.resteasy.reactive.RestPath;

/** What the owner of this computer can do without a terminal. */
@Path("/computer")
class OwnerPages {
    /** Long enough for the page that says so to be sent. */
    private static final Executor IN_A_MOMENT = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance computer(Page page, Network network, String folder, List<Entry> estates);

        static native TemplateInstance recovered(Page page, String mediator, String link, String path);

        static native TemplateInstance stopped(Page page);
    }

    /** @param url empty while phones cannot reach Evenhand */
    record Network(boolean offered, boolean wanted, String url, RawString code) {}

    record Entry(Estate estate, Person mediator) {}

    private final Exchange exchange;
    private final Submissions submissions;
    private final Owner owner;
    private final HomeNetwork homeNetwork;
    private final Estates estates;
    private final People people;
    private final PersonalLinks links;

    OwnerPages(
            Exchange exchange,
            Submissions submissions,
            Owner owner,
            HomeNetwork homeNetwork,
            Estates estates,
            People people,
            PersonalLinks links) {
        this.exchange = exchange;
        this.submissions = submissions;
        this.owner = owner;
        this.homeNetwork = homeNetwork;
        this.estates = estates;
        this.people = people;
        this.links = links;
    }

    /** The ticket works once, so it does no harm in the browser's history. */
    @GET
    @Path("{ticket}")
    public Response admit(@RestPath String ticket) {
        if (exchange.isFromThisComputer()) {
            owner.admit(ticket).ifPresent(exchange::setOwnerPass);
        }
        return Exchange.redirect("/computer");
    }

    @GET
    public Response computer() {
        return asOwner(() -> exchange.html(Templates.computer(
                exchange.pageWithNotice(),
                new Network(
                        owner.mayServeHomeNetwork(),
                        homeNetwork.isWanted(),
                        homeNetwork.url().orElse(""),
                        new RawString(homeNetwork.url().map(QrCode::svg).orElse(""))),
                owner.dataFolder().toString(),
                estates.all().stream()
                        .filter(estate -> !estate.sample())
                        .map(estate -> new Entry(estate, people.mediator(estate.id())))
                        .toList())));
    }

    @POST
    @Path("network")
    public Response serveHomeNetwork() {
        return asOwner(() -> {
            NotAllowed.unless(owner.mayServeHomeNetwork());
            owner.serveHomeNetwork(exchange.form().get("on").equals("true"));
            return Exchange.redirect("/computer#network");
        });
    }

    @POST
    @Path("backup")
    public Response backUp() {
        return asOwner(() -> {
            try {
                return exchange.downloadAndDelete("evenhand-backup.zip", "application/zip", owner.backUp());
            } catch (SetupException failed) {
                throw new Refusal(Message.verbatim(String.valueOf(failed.getMessage())));
            }
        });
    }

    @POST
    @Path("mediator-link/{of}")
    public Response recoverMediator(@RestPath UUID of) {
        return asOwner(() -> submissions.submit(
                () -> {
                    String link = links.recoverMediator(of);
                    return exchange.html(Templates.recovered(
                            exchange.page(),
                            people.mediator(of).name(),
                            link,
                            URI.create(link).getPath()));
                },
                this::computer,
                () -> Exchange.redirect("/computer?done=link_made_before")));
    }

    @POST
    @Path("stop")
    public Response stop() {
        return asOwner(() -> {
            IN_A_MOMENT.execute(Quarkus::asyncExit);
            return exchange.html(Templates.stopped(exchange.page()));
        });
    }

    private Response asOwner(Supplier<Response> page) {
        return owner.holds(exchange.ownerPass()) ? page.get() : ErrorPages.page(403, "not_owner", false);
    }
}
