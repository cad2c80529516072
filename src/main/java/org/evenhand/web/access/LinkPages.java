package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.evenhand.access.Invitations;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Proxies;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.Settings;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.ErrorPages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.ReadersLanguage;
import org.evenhand.web.page.Submissions;
import org.evenhand.web.people.HostView;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Invitations and personal links. Opening one changes nothing, because mail scanners open links; a button does. */
@Path("/")
class LinkPages {
    private static final int MAILED_LINKS_PER_HOUR = 3;

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance invitation(
                Page page,
                String token,
                Person person,
                String estate,
                String mediator,
                List<Person> actsFor,
                HostView host,
                boolean shared,
                boolean mail,
                TakeOver.@Nullable Warning warning);

        static native TemplateInstance used(Page page, String estate);

        static native TemplateInstance comeBack(
                Page page,
                String token,
                Person person,
                boolean shared,
                boolean replacesLost,
                TakeOver.@Nullable Warning warning);

        static native TemplateInstance lost(Page page, boolean mail, boolean sent);
    }

    private final Exchange exchange;
    private final Submissions submissions;
    private final Invitations invitations;
    private final PersonalLinks links;
    private final Estates estates;
    private final People people;
    private final Welcome welcome;
    private final TakeOver takeOver;
    private final Outbox outbox;
    private final RateLimits limits;
    private final Settings settings;
    private final LinkGuard guard;
    private final Proxies proxies;
    private final Sessions sessions;
    private final ReadersLanguage language;

    LinkPages(
            Exchange exchange,
            Submissions submissions,
            Invitations invitations,
            PersonalLinks links,
            Estates estates,
            People people,
            Welcome welcome,
            TakeOver takeOver,
            Outbox outbox,
            RateLimits limits,
            Settings settings,
            LinkGuard guard,
            Proxies proxies,
            Sessions sessions,
            ReadersLanguage language) {
        this.language = language;
        this.exchange = exchange;
        this.submissions = submissions;
        this.invitations = invitations;
        this.links = links;
        this.estates = estates;
        this.people = people;
        this.welcome = welcome;
        this.takeOver = takeOver;
        this.outbox = outbox;
        this.limits = limits;
        this.settings = settings;
        this.guard = guard;
        this.proxies = proxies;
        this.sessions = sessions;
    }

    @GET
    @Path("invitation/{token}")
    public Response invitation(@RestPath String token) {
        return guarded(token, this::offer, offer -> {
            if (!offer.usable()) {
                return used(offer);
            }
            Person person = offer.person();
            Estate estate = estates.find(person.estateId()).orElseThrow(Gone::new);
            return exchange.html(Templates.invitation(
                    exchange.page(),
                    token,
                    person,
                    estate.name(),
                    people.mediator(person.estateId()).name(),
                    proxies.heirsOf(person),
                    HostView.of(estate, people.all(estate.id())),
                    exchange.takesTurns(),
                    outbox.configured(),
                    takeOver.by(person).orElse(null)));
        });
    }

    @POST
    @Path("invitation/{token}")
    public Response claim(@RestPath String token) {
        Form form = exchange.form();
        return guarded(
                token,
                this::offer,
                offer -> submissions.submit(
                        () -> {
                            takeOver.requireWarned(offer.person());
                            if (form.has("shared")) {
                                welcome.shareThisComputer();
                            }
                            return invitations
                                    .claim(token, form.get("email"))
                                    .map(person -> takeOver.bothStay()
                                            ? welcome.besideOthers(takeOver.addToThoseHere(person))
                                            : welcome.afterJoining(person))
                                    .orElseGet(() -> used(offer));
                        },
                        () -> invitation(token),
                        () -> welcome.linkWasMade(offer.person().estateId())));
    }

    @GET
    @Path("return/{token}")
    public Response personalLink(@RestPath String token) {
        return guarded(
                token,
                this::holder,
                person -> exchange.html(Templates.comeBack(
                        exchange.page(),
                        token,
                        person,
                        exchange.takesTurns(),
                        links.replacesLost(token),
                        takeOver.by(person).orElse(null))));
    }

    @POST
    @Path("return/{token}")
    public Response comeBack(@RestPath String token) {
        return guarded(
                token,
                this::holder,
                person -> submissions.submit(
                        () -> {
                            takeOver.requireWarned(person);
                            if (takeOver.bothStay()) {
                                return links.use(token)
                                        .map(takeOver::addToThoseHere)
                                        .map(added -> Exchange.redirect(Exchange.base(added.estateId())))
                                        .orElseGet(LinkPages::unknown);
                            }
                            boolean shared =
                                    exchange.takesTurns() || exchange.form().has("shared");
                            return links.startSession(token)
                                    .map(shared ? welcome::toFirstTurn : welcome::into)
                                    .orElseGet(LinkPages::unknown);
                        },
                        () -> personalLink(token),
                        () -> welcome.linkWasMade(person.estateId())));
    }

    @GET
    @Path("lost-link")
    public Response lost() {
        return exchange.html(Templates.lost(
                exchange.page(), outbox.configured(), exchange.query("done").equals("sent")));
    }

    /** Answers the same whether or not the address is known. */
    @POST
    @Path("lost-link")
    public Response mailLink() {
        return submissions.submit(
                () -> {
                    Faults faults = new Faults();
                    String email = faults.optionalEmail("email", exchange.form().get("email"));
                    if (email.isEmpty()) {
                        faults.add("email", "fault_email");
                    }
                    faults.refuseIfAny();
                    if (!limits.tryConsume("lost-links", exchange.address(), settings.wrongLinksPerHour())) {
                        throw new Refusal("error_too_many_advice");
                    }
                    if (outbox.configured()
                            && limits.tryConsume(
                                    "mailed-links", email.toLowerCase(Locale.ROOT), MAILED_LINKS_PER_HOUR)) {
                        people.withOwnEmail(email).forEach(links::mailTo);
                    }
                    return Exchange.redirect("/lost-link?done=sent");
                },
                this::lost);
    }

    private Optional<Invitations.Offer> offer(String token) {
        Optional<Invitations.Offer> offer = invitations.offer(token);
        offer.ifPresent(found -> language.expect(found.person()));
        return offer;
    }

    private Optional<Person> holder(String token) {
        Optional<Person> holder = links.holder(token);
        holder.ifPresent(language::expect);
        return holder;
    }

    private <T> Response guarded(String token, Function<String, Optional<T>> lookUp, Function<T, Response> found) {
        return guard.guarded(
                token,
                lookUp,
                found,
                () -> sessions.wasOfDismissedHelper(Sessions.marker(token))
                        ? ErrorPages.page(404, "part_ended", false)
                        : unknown());
    }

    private static Response unknown() {
        return ErrorPages.page(404, "unknown_link", true);
    }

    private Response used(Invitations.Offer offer) {
        return Exchange.html(
                410,
                Templates.used(exchange.page(), Exchange.base(offer.person().estateId())));
    }
}
