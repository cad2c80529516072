package org.evenhand.web.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.evenhand.access.Company;
import org.evenhand.access.Presence;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.FirstSeals;
import org.jspecify.annotations.Nullable;

/** A request inside an estate. The only way for a route to learn which estate is through the session that it checks. */
@RequestScoped
public class Visit {
    public static final String ESTATE = "/estates/{estate}";

    private final Exchange exchange;
    private final UriInfo address;
    private final Company company;
    private final Sessions sessions;
    private final Estates estates;
    private final NextSteps nextSteps;
    private final Submissions submissions;
    private final FirstSeals firstSeals;
    private final ReadersLanguage language;
    private @Nullable Presence presence;
    private @Nullable Estate estate;

    Visit(
            Exchange exchange,
            UriInfo address,
            Company company,
            Sessions sessions,
            Estates estates,
            NextSteps nextSteps,
            Submissions submissions,
            FirstSeals firstSeals,
            ReadersLanguage language) {
        this.language = language;
        this.submissions = submissions;
        this.exchange = exchange;
        this.address = address;
        this.company = company;
        this.sessions = sessions;
        this.estates = estates;
        this.nextSteps = nextSteps;
        this.firstSeals = firstSeals;
    }

    /** Whose page this is. Where a proxy is at the keyboard, it is the heir. */
    public Person viewer() {
        return presence().viewer();
    }

    /** Whose link is being used, for what is about that link and not about the estate. */
    public Person holder() {
        return viewer().holder();
    }

    private Presence presence() {
        if (presence == null) {
            UUID estateId = estateId();
            Presence found = company.present(exchange.ownMarker())
                    .filter(each -> each.viewer().estateId().equals(estateId))
                    .orElseThrow(() -> new NotSignedIn(
                            sessions.wasOfDismissedHelper(exchange.ownMarker())
                                    ? NotSignedIn.Cause.PART_ENDED
                                    : NotSignedIn.Cause.SIGNED_OUT));
            String id = found.viewer().id().toString();
            // On a shared computer, a tab left open by one heir must not write into the next one's draft.
            if (!form().value("as", id).equals(id)) {
                throw new NotSignedIn(found.several() ? NotSignedIn.Cause.ANOTHERS_TURN : NotSignedIn.Cause.SIGNED_OUT);
            }
            language.follow(found.viewer().holder());
            presence = found;
        }
        return presence;
    }

    /** The mediator, or someone who was appointed to list. */
    public Person lister() {
        NotAllowed.unless(viewer().mayList());
        return viewer();
    }

    public Person mediator() {
        NotAllowed.unless(viewer().role().mediates());
        return viewer();
    }

    public Person heir() {
        NotAllowed.unless(viewer().role().inherits());
        return viewer();
    }

    /**
     * An heir whose draft may be written now. Heirs who can reach the server come first, and have one turn. After Final
     * there are no drafts.
     */
    public Person answeringHeir() {
        Person heir = heir();
        if (!exchange.changesNothing()) {
            if (estate().phase() == Phase.FINAL) {
                throw new Elsewhere(Exchange.base(estateId()) + "/valuation/check?done=too_late");
            }
            firstSeals.whyNot(estate(), heir).ifPresent(reason -> {
                throw new Refusal(reason);
            });
        } else if (estate().phase() == Phase.VALUING
                && firstSeals.whyNot(estate(), heir).isPresent()) {
            Hosting hosting = estate().hosting();
            throw new Elsewhere(Exchange.base(estateId()) + "/valuation/"
                    + (hosting.holdsUp(heir) ? "wait" : hosting.hasHadTurn(heir) ? "check" : "new"));
        }
        return heir;
    }

    public Estate estate() {
        if (estate == null) {
            estate = estates.find(viewer().estateId()).orElseThrow(NotSignedIn::new);
        }
        return estate;
    }

    /** For a download that holds values. It would stay on a shared computer after the turn has ended. */
    public void requireOwnComputer() {
        viewer();
        if (exchange.takesTurns()) {
            throw new Refusal("turn_no_download");
        }
    }

    public Form form() {
        return exchange.form();
    }

    public String query(String name) {
        return exchange.query(name);
    }

    public List<String> queries(String name) {
        return exchange.queries(name);
    }

    public Page page() {
        return new Page(
                form(),
                Notice.of(query("done"), Form.number(query("count"), 0)),
                exchange.ownAddress(),
                new Page.Inside(
                        estate(),
                        viewer(),
                        exchange.path(),
                        nextSteps.of(estate(), viewer()),
                        exchange.takesTurns(),
                        presence().several()));
    }

    /** For a script that has changed what the viewer should do next: its words, and its address or nothing. */
    public Map<String, String> nextStep() {
        NextSteps.Step next = nextSteps.of(estate(), viewer());
        return Map.of(
                "text",
                next.text(),
                "link",
                next.page().isEmpty() ? "" : Exchange.base(estateId()) + "/" + next.page());
    }

    public Response html(TemplateInstance template) {
        return exchange.html(template);
    }

    /** @param page within the estate */
    public Response redirect(String page) {
        return Exchange.redirect(
                Exchange.base(viewer().estateId()) + (page.isEmpty() || page.startsWith("?") ? "" : "/") + page);
    }

    /** Does the act once and goes on to {@code next}, or shows the page again with the reason why not. */
    public Response submit(Runnable act, String next, Supplier<Response> again) {
        return submit(
                () -> {
                    act.run();
                    return redirect(next);
                },
                again);
    }

    /** @see Submissions#submit(Supplier, Supplier) */
    public Response submit(Supplier<Response> act, Supplier<Response> again) {
        return submissions.submit(viewer(), act, again, null);
    }

    /** @see Submissions#submit(Supplier, Supplier, Supplier) */
    public Response submit(Supplier<Response> act, Supplier<Response> again, Supplier<Response> repeated) {
        return submissions.submit(viewer(), act, again, repeated);
    }

    private UUID estateId() {
        try {
            return UUID.fromString(address.getPathParameters().getFirst("estate"));
        } catch (IllegalArgumentException e) {
            throw new NotSignedIn();
        }
    }
}
