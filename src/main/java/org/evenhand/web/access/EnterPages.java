package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.TurnCodes;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Submissions;

/** Takes the code of a turn, or a link that cannot be opened because Evenhand's address has changed. Neither enters the browser's history. */
@Path("/enter")
class EnterPages {
    private static final Pattern LINK = Pattern.compile("/(return|invitation|leftovers|my-estates)/(\\p{XDigit}{40})");

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance enter(Page page);
    }

    private final Exchange exchange;
    private final Submissions submissions;
    private final TurnCodes codes;
    private final PersonalLinks links;
    private final LinkGuard guard;
    private final Welcome welcome;

    EnterPages(
            Exchange exchange,
            Submissions submissions,
            TurnCodes codes,
            PersonalLinks links,
            LinkGuard guard,
            Welcome welcome) {
        this.exchange = exchange;
        this.submissions = submissions;
        this.codes = codes;
        this.links = links;
        this.guard = guard;
        this.welcome = welcome;
    }

    @GET
    public Response enter() {
        return exchange.html(Templates.enter(exchange.pageWithNotice()));
    }

    @POST
    public Response signIn() {
        String typed = exchange.form().get("code").strip();
        Matcher link = LINK.matcher(typed);
        if (!link.find()) {
            return guard.guarded(
                    typed,
                    codes::holder,
                    holder -> submissions.submit(
                            () -> {
                                welcome.shareThisComputer();
                                return codes.startSession(typed)
                                        .map(welcome::into)
                                        .orElseGet(EnterPages::unknown);
                            },
                            this::enter),
                    EnterPages::unknown);
        }
        String token = link.group(2);
        if (link.group(1).equals("return") && exchange.takesTurns()) {
            return guard.guarded(
                    token,
                    links::holder,
                    holder -> submissions.submit(
                            () -> links.startSession(token).map(welcome::into).orElseGet(EnterPages::unknown),
                            this::enter),
                    EnterPages::unknown);
        }
        return Exchange.redirect(link.group());
    }

    /** Not the form again: Back would then send a nearly right code once more, and show it to the next person. */
    private static Response unknown() {
        return Exchange.redirect("/enter?done=unknown_code");
    }
}
