package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.platform.Settings;
import org.evenhand.platform.local.Owner;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Words;

/** The front page, with the estates that this browser is signed in to. */
@RequestScoped
class HomePage {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance home(
                Page page, boolean needsCode, boolean owns, boolean turns, List<Entrance> entrances);
    }

    record Entrance(String address, String estate, String who) {}

    private final Exchange exchange;
    private final Settings settings;
    private final Sessions sessions;
    private final Estates estates;
    private final Owner owner;

    HomePage(Exchange exchange, Settings settings, Sessions sessions, Estates estates, Owner owner) {
        this.exchange = exchange;
        this.settings = settings;
        this.sessions = sessions;
        this.estates = estates;
        this.owner = owner;
    }

    Response show() {
        return exchange.html(Templates.home(
                exchange.page(),
                settings.createCode().isPresent(),
                owner.holds(exchange.ownerPass()),
                exchange.takesTurns(),
                exchange.sessionMarkers().stream()
                        .flatMap(marker -> sessions.marked(marker).flatMap(this::entrance).stream())
                        .sorted(Comparator.comparing(Entrance::estate))
                        .toList()));
    }

    private Optional<Entrance> entrance(Person person) {
        return estates.find(person.estateId())
                .map(estate -> new Entrance(
                        Exchange.base(estate.id()),
                        estate.name(),
                        Words.say("layout_who", person.name(), Words.of("role", person.role()))));
    }
}
