package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Person;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.print.QrCode;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;

/** Signs a browser in, and shows a personal link the one time that it can be shown. */
@RequestScoped
public class Welcome {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance link(
                Page page, Person person, String link, RawString code, boolean mailed, String estate);
    }

    private final Exchange exchange;
    private final Sessions sessions;
    private final PersonalLinks links;
    private final Outbox outbox;

    Welcome(Exchange exchange, Sessions sessions, PersonalLinks links, Outbox outbox) {
        this.exchange = exchange;
        this.sessions = sessions;
        this.links = links;
        this.outbox = outbox;
    }

    /** In the transaction that seats the person, so that nobody is left having joined with no way in. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Response afterJoining(Person person) {
        exchange.setSessionToken(person.estateId(), sessions.start(person));
        return withLink(person, links.first(person), person.ownEmail());
    }

    /** Not a redirect: the link is stored nowhere, so no later request could show it. */
    Response withLink(Person person, String link, String mailedTo) {
        return exchange.html(Templates.link(
                exchange.page(),
                person,
                link,
                new RawString(QrCode.svg(link)),
                outbox.configured() && !mailedTo.isBlank(),
                Exchange.base(person.estateId())));
    }
}
