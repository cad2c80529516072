package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Sessions;
import org.evenhand.access.TurnCodes;
import org.evenhand.estate.Person;
import org.evenhand.platform.local.Owner;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.print.QrCode;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.ReadersLanguage;
import org.evenhand.web.page.Submissions;

/** Signs a browser in, and shows a personal link the one time that it can be shown. */
@RequestScoped
public class Welcome {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance link(
                Page page, Person person, String link, RawString code, String turnCode, boolean mailed, String estate);

        static native TemplateInstance linkMade(Page page, String estate);
    }

    private final Exchange exchange;
    private final Sessions sessions;
    private final PersonalLinks links;
    private final Outbox outbox;

    private final Submissions submissions;
    private final TurnCodes codes;
    private final Owner owner;
    private final ReadersLanguage language;

    Welcome(
            Exchange exchange,
            Sessions sessions,
            PersonalLinks links,
            Outbox outbox,
            Submissions submissions,
            TurnCodes codes,
            Owner owner,
            ReadersLanguage language) {
        this.language = language;
        this.submissions = submissions;
        this.exchange = exchange;
        this.sessions = sessions;
        this.links = links;
        this.outbox = outbox;
        this.codes = codes;
        this.owner = owner;
    }

    /** In the transaction that seats the person, so that nobody is left having joined with no way in. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Response afterJoining(Person person) {
        submissions.signIn(sessions.start(person));
        return withLink(person, links.first(language.follow(person)), person.ownEmail());
    }

    /** The same for someone who has joined the session of whoever else uses this browser. */
    @Transactional(Transactional.TxType.MANDATORY)
    Response besideOthers(Person person) {
        return withLink(person, links.first(language.follow(person)), person.ownEmail());
    }

    /** For someone who has a personal link already. */
    public Response into(Sessions.SignIn session) {
        submissions.signIn(session);
        return Exchange.redirect(Exchange.base(session.holder().estateId()) + (exchange.takesTurns() ? "/turn" : ""));
    }

    /** From now on, whoever signs in at this browser takes a turn, and its owner's pages are shut. */
    void shareThisComputer() {
        owner.leave(exchange.ownerPass());
        exchange.removeKeyring();
        exchange.setTakesTurns(true);
    }

    /** For someone whose personal link may be in this browser's history. They get a new one, and a code. */
    Response toFirstTurn(Sessions.SignIn session) {
        shareThisComputer();
        submissions.signIn(session);
        return withLink(
                session.holder(),
                links.replaceExposed(session.holder(), session.token()),
                session.holder().ownEmail());
    }

    /** For a form that comes again. Its link keeps working, and is not shown to whoever is at the computer now. */
    public Response linkWasMade(UUID estateId) {
        return exchange.html(Templates.linkMade(exchange.page(), Exchange.base(estateId)));
    }

    /** Not a redirect: the link is stored nowhere, so no later request could show it. */
    Response withLink(Person person, String link, String mailedTo) {
        return exchange.html(Templates.link(
                exchange.page(),
                person,
                link,
                new RawString(QrCode.svg(link)),
                exchange.takesTurns() ? codes.issue(person) : "",
                outbox.configured() && !mailedTo.isBlank(),
                Exchange.base(person.estateId())));
    }
}
