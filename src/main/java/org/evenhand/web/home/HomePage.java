package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.access.Keyrings;
import org.evenhand.platform.Settings;
import org.evenhand.platform.local.Owner;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;

/** The front page, with the estates that this browser can open. */
@RequestScoped
class HomePage {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance home(
                Page page,
                boolean needsCode,
                boolean owns,
                boolean turns,
                List<Entrances.Entrance> entrances,
                List<Entrances.Entrance> addable,
                boolean keyring);
    }

    private final Exchange exchange;
    private final Settings settings;
    private final Entrances entrances;
    private final Keyrings keyrings;
    private final Owner owner;

    HomePage(Exchange exchange, Settings settings, Entrances entrances, Keyrings keyrings, Owner owner) {
        this.exchange = exchange;
        this.settings = settings;
        this.entrances = entrances;
        this.keyrings = keyrings;
        this.owner = owner;
    }

    Response show() {
        List<Entrances.Entrance> all = entrances.all();
        return exchange.html(Templates.home(
                exchange.pageWithNotice(),
                settings.createCode().isPresent(),
                owner.holds(exchange.ownerPass()),
                exchange.takesTurns(),
                all,
                all.stream().filter(Entrances.Entrance::addable).toList(),
                !keyrings.holders(exchange.keyring()).isEmpty()));
    }
}
