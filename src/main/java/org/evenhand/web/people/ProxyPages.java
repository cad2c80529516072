package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.access.Invitations;
import org.evenhand.access.Presence;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Proxy;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Proxies;
import org.evenhand.print.QrCode;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.valuation.ProxyDuties;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Who acts for whom. These acts are always done in person, by whoever holds the link. */
@Path(Visit.ESTATE + "/acting")
class ProxyPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance acting(
                Page page,
                List<Row> rows,
                List<Person> nameable,
                List<String> waiting,
                ProxyFact.@Nullable Suggested suggested);

        static native TemplateInstance naming(Page page, Person heir, List<Choice> candidates, boolean decides);

        static native TemplateInstance proxyInvited(Page page, String proxy, String heir, String link, RawString code);
    }

    /**
     * @param asked whether the reader is named, and has yet to take it on
     * @param notYet why the reader cannot act for this heir now; empty if they can, or are not named
     * @param turn the key by which the reader goes over to acting for this heir; empty if they cannot
     */
    record Row(Person heir, UUID proxy, String sentence, boolean asked, String notYet, String turn, boolean mayEnd) {}

    private final Visit visit;
    private final People people;
    private final Proxies proxies;
    private final ProxyDuties duties;
    private final Invitations invitations;

    ProxyPages(Visit visit, People people, Proxies proxies, ProxyDuties duties, Invitations invitations) {
        this.visit = visit;
        this.people = people;
        this.proxies = proxies;
        this.duties = duties;
        this.invitations = invitations;
    }

    @GET
    @Transactional
    public Response acting() {
        Person reader = visit.holder();
        List<Person> everyone = people.all(reader.estateId());
        Map<UUID, ProxyFact.Suggested> suggestions = proxies.openSuggestions(reader.estateId());
        return visit.html(Templates.acting(
                visit.page(),
                everyone.stream()
                        .flatMap(heir ->
                                Stream.ofNullable(heir.proxy()).map(proxy -> row(heir, proxy, reader, everyone)))
                        .toList(),
                everyone.stream()
                        .filter(heir -> heir.role() == Role.HEIR && heir.proxy() == null)
                        .filter(heir -> reader.role().mediates() || heir.id().equals(reader.id()))
                        .toList(),
                everyone.stream()
                        .filter(heir -> reader.role().mediates() && heir.role() == Role.HEIR)
                        .flatMap(heir -> Stream.ofNullable(suggestions.get(heir.id()))
                                .map(each -> Words.say("proxy_suggestion_waits", heir.name(), each.name())))
                        .toList(),
                suggestions.get(reader.id())));
    }

    private Row row(Person heir, Proxy proxy, Person reader, List<Person> everyone) {
        boolean named = heir.hasNamed(reader);
        boolean blocked =
                proxy.accepted() ? visit.estate().hosting().actingAwaited().contains(reader.id()) : named;
        String notYet = named && blocked
                ? duties.whyNotYet(visit.estate(), reader).map(Words::say).orElse("")
                : "";
        return new Row(
                heir,
                proxy.person(),
                PersonRow.proxyOf(heir, everyone),
                named && !proxy.accepted(),
                notYet,
                named && !blocked ? Presence.key(heir.actedForBy(reader)) : "",
                Proxies.mayEnd(reader, heir));
    }

    @GET
    @Path("{person}")
    public Response naming(@RestPath UUID person) {
        Person reader = namer(person);
        Person heir = people.get(reader.estateId(), person);
        if ((heir.proxy() != null || heir.role() != Role.HEIR) && !visit.form().failed()) {
            return visit.redirect("acting");
        }
        return visit.html(Templates.naming(
                visit.page(),
                heir,
                ChosenPerson.choices(
                        people.all(reader.estateId()).stream().filter(other -> Proxies.canActFor(other, heir))),
                Proxies.mayName(reader, heir)));
    }

    /** For an heir who has joined, the mediator can only suggest someone. */
    @POST
    @Path("{person}")
    public Response name(@RestPath UUID person) {
        Person by = namer(person);
        Form form = visit.form();
        return visit.submit(
                () -> {
                    Person heir = people.get(by.estateId(), person);
                    Proxies.Choice choice =
                            new Proxies.Choice(ChosenPerson.in(form), form.get("name"), form.get("ground"));
                    if (!Proxies.mayName(by, heir)) {
                        proxies.suggest(by, person, choice);
                        return visit.redirect("acting?done=proxy_suggested");
                    }
                    Person proxy = proxies.name(by, person, choice);
                    if (choice.person() != null) {
                        return visit.redirect("acting?done=proxy_named");
                    }
                    String link = invitations.inviteProxy(proxy).link();
                    return visit.html(Templates.proxyInvited(
                            visit.page(), proxy.name(), heir.name(), link, new RawString(QrCode.svg(link))));
                },
                () -> naming(person),
                () -> visit.redirect("acting?done=proxy_made_before"));
    }

    @POST
    @Path("decline")
    public Response decline() {
        return visit.submit(() -> proxies.decline(visit.holder()), "acting?done=answered", this::acting);
    }

    @POST
    @Path("{person}/accept")
    public Response accept(@RestPath UUID person) {
        return visit.submit(
                () -> duties.accept(visit.holder(), person, visit.form().get("seen")),
                "acting?done=saved",
                this::acting);
    }

    /** A proxy from outside who stops may have nothing more to see here. */
    @POST
    @Path("{person}/end")
    public Response end(@RestPath UUID person) {
        Person by = visit.holder();
        return visit.submit(
                () -> {
                    proxies.end(by, person, visit.form().get("seen"));
                    return by.role() == Role.PROXY
                            ? Exchange.redirect("/?done=proxy_ended")
                            : visit.redirect("acting?done=proxy_ended");
                },
                this::acting);
    }

    private Person namer(UUID heir) {
        Person holder = visit.holder();
        NotAllowed.unless(holder.role().mediates()
                || (holder.role().inherits() && holder.id().equals(heir)));
        return holder;
    }
}
