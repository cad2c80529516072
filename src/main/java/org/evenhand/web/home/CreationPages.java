package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.evenhand.access.Keyrings;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.estate.people.Founding;
import org.evenhand.estate.people.Hosts;
import org.evenhand.outcome.AgreementWording;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.Settings;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.sample.SampleEstate;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;
import org.evenhand.web.access.Welcome;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Submissions;
import org.evenhand.web.page.Words;

/** Starting an estate, or a sample one. */
@Path("/")
class CreationPages {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance create(
                Page page,
                boolean needsCode,
                boolean mail,
                boolean atHome,
                List<Choice> noOrYes,
                String currency,
                List<Choice> currencies,
                List<Choice> zones);

        static native TemplateInstance sample(Page page, List<SampleEstate.WayIn> ways);
    }

    private final Exchange exchange;
    private final Submissions submissions;
    private final Settings settings;
    private final RateLimits limits;
    private final Outbox outbox;
    private final Founding founding;
    private final SampleEstate sample;
    private final Welcome welcome;
    private final HomePage home;
    private final Hosts hosts;
    private final PublicAddress site;
    private final Keyrings keyrings;
    private final AgreementWording wording;

    CreationPages(
            Exchange exchange,
            Submissions submissions,
            Settings settings,
            RateLimits limits,
            Outbox outbox,
            Founding founding,
            SampleEstate sample,
            Welcome welcome,
            HomePage home,
            Hosts hosts,
            PublicAddress site,
            Keyrings keyrings,
            AgreementWording wording) {
        this.wording = wording;
        this.exchange = exchange;
        this.submissions = submissions;
        this.settings = settings;
        this.limits = limits;
        this.outbox = outbox;
        this.founding = founding;
        this.sample = sample;
        this.welcome = welcome;
        this.home = home;
        this.hosts = hosts;
        this.site = site;
        this.keyrings = keyrings;
    }

    @GET
    @Path("new")
    public Response form() {
        return exchange.html(Templates.create(
                exchange.page(),
                settings.createCode().isPresent(),
                outbox.configured(),
                site.isAtHome(),
                Choice.noOrYes(),
                exchange.localCurrency()
                        .filter(Rules.CURRENCIES::contains)
                        .map(Currency::getCurrencyCode)
                        .orElse("USD"),
                Choice.currencies(),
                Choice.zones()));
    }

    @POST
    @Path("new")
    public Response create() {
        Form form = exchange.form();
        Founding.Request request = new Founding.Request(
                form.get("name"),
                form.get("mediator"),
                form.get("email"),
                form.get("inherits").equals("true"),
                form.get("currency"),
                form.get("zone"));
        UUID id = submissions.idOfThisSending();
        return submissions.submit(
                () -> {
                    requireAdmission();
                    Person mediator = founding.create(id, request);
                    wording.setLanguage(mediator, Words.language());
                    hosts.name(
                            mediator,
                            form.get("hosts").equals("true") ? Set.of(mediator.id()) : Set.of(),
                            form.get("other-host"));
                    // The hourly allowance is used last, so that a typing mistake costs nothing. If it is used up, the
                    // new estate is rolled back.
                    takeTry();
                    if (!keyrings.holders(exchange.keyring()).isEmpty()) {
                        keyrings.add(exchange.keyring(), mediator);
                    }
                    return welcome.afterJoining(mediator);
                },
                this::form,
                () -> welcome.linkWasMade(id));
    }

    /** The family is made up, and the visitor is told to come back to the page. So a repeat shows ways in again. */
    @POST
    @Path("sample")
    public Response trySample() {
        UUID id = submissions.idOfThisSending();
        Supplier<Response> waysIn = () -> exchange.html(Templates.sample(exchange.page(), sample.waysIn(id)));
        return submissions.submit(
                () -> {
                    requireAdmission();
                    takeTry();
                    return waysIn.get();
                },
                home::show,
                waysIn);
    }

    /** A wrong code uses up a try, as does a new estate. */
    private void requireAdmission() {
        if (limits.exhausted("estates", exchange.address(), settings.estatesPerHour())) {
            throw new Refusal("error_too_many_advice");
        }
        byte[] typed = exchange.form().get("code").strip().getBytes(StandardCharsets.UTF_8);
        if (settings.createCode()
                .filter(code -> !MessageDigest.isEqual(typed, code.getBytes(StandardCharsets.UTF_8)))
                .isPresent()) {
            takeTry();
            throw FieldRefusal.at("code", "create_code_wrong");
        }
    }

    private void takeTry() {
        if (!limits.tryConsume("estates", exchange.address(), settings.estatesPerHour())) {
            throw new Refusal("error_too_many_advice");
        }
    }
}
