package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.Hosts;
import org.evenhand.estate.people.People;
import org.evenhand.text.FieldRefusal;
import org.evenhand.valuation.FirstSeals;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Who runs the server, and the way on if one of them does not seal. */
@Path(Visit.ESTATE + "/host")
class HostPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance host(
                Page page, HostView view, List<Row> rows, List<Person> awaited, Map<String, String> receipts);
    }

    record Row(Person person, boolean named, boolean ticked) {}

    private final Visit visit;
    private final People people;
    private final Hosts hosts;
    private final FirstSeals firstSeals;

    HostPages(Visit visit, People people, Hosts hosts, FirstSeals firstSeals) {
        this.visit = visit;
        this.people = people;
        this.hosts = hosts;
        this.firstSeals = firstSeals;
    }

    @GET
    public Response host() {
        Estate estate = visit.estate();
        List<Person> everyone = people.all(estate.id());
        return visit.html(Templates.host(
                visit.page(),
                HostView.of(estate, everyone),
                everyone.stream()
                        .map(person -> new Row(person, estate.hosting().includes(person), isChosen(person)))
                        .toList(),
                firstSeals.awaited(estate).stream()
                        .filter(heir -> !heir.id().equals(visit.viewer().id()))
                        .toList(),
                firstSeals.receipts(estate)));
    }

    @POST
    public Response name() {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> hosts.name(
                        mediator,
                        people.all(mediator.estateId()).stream()
                                .filter(this::isChosen)
                                .map(Person::id)
                                .collect(Collectors.toSet()),
                        visit.form()
                                .edited("other-host", visit.estate().hosting().other())),
                "host?done=saved",
                this::host);
    }

    @POST
    @Path("{person}/pass-over")
    public Response passOver(@RestPath UUID person) {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    if (!visit.form().has("sure-" + person)) {
                        throw FieldRefusal.at("sure-" + person, "host_pass_confirm");
                    }
                    firstSeals.passOver(mediator, person);
                },
                "?done=saved",
                this::host);
    }

    /** A box that was left as the page showed it keeps what is stored now. */
    private boolean isChosen(Person person) {
        boolean ticked = visit.form().all("host").contains(person.id().toString());
        boolean shown = visit.form().all("was-host").contains(person.id().toString());
        return ticked == shown ? visit.estate().hosting().includes(person) : ticked;
    }
}
