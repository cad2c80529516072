package org.evenhand.web.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.evenhand.estate.Gone;
import org.evenhand.estate.NotAllowed;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.platform.FullDisk;
import org.evenhand.text.Failures;
import org.evenhand.text.Refusal;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns every failure into a plain page. None of the pages needs the database or repeats the request. */
public class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    @CheckedTemplate(basePath = "page")
    static class Templates {
        static native TemplateInstance error(Page page, String heading, String advice, boolean lostLink);
    }

    private final Submissions submissions;

    private final FullDisk fullDisk;

    ErrorPages(Submissions submissions, FullDisk fullDisk) {
        this.fullDisk = fullDisk;
        this.submissions = submissions;
    }

    @ServerExceptionMapper
    public Response notSignedIn(NotSignedIn cause) {
        return switch (cause.why()) {
            case SIGNED_OUT -> unlessSentBefore(403, "signed_out", true);
            case ANOTHERS_TURN -> unlessSentBefore(403, "anothers_turn", false);
            case PART_ENDED -> unlessSentBefore(403, "part_ended", false);
        };
    }

    @ServerExceptionMapper
    public Response notAllowed(NotAllowed cause) {
        return unlessSentBefore(403, "not_allowed", false);
    }

    @ServerExceptionMapper
    public Response gone(Gone cause) {
        return unlessSentBefore(404, "not_found", false);
    }

    @ServerExceptionMapper
    public Response elsewhere(Elsewhere cause) {
        return Exchange.redirect(cause.path());
    }

    @ServerExceptionMapper(NotFoundException.class)
    public Response notFound() {
        return page(404, "not_found", false);
    }

    /** It may be this very form that ended the session or removed the thing, when it was first sent. */
    private Response unlessSentBefore(int status, String cause, boolean lostLink) {
        return submissions.firstAnswer(null).orElseGet(() -> page(status, cause, lostLink));
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return submissions
                .firstAnswer(null)
                .orElseGet(() -> Exchange.html(
                        409,
                        Templates.error(
                                blank(), Words.say("error_refused_title"), Words.say(refusal.reason()), false)));
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable failure) {
        if (fullDisk.explains(failure)) {
            return page(507, "disk_full", false);
        }
        if (failure instanceof WebApplicationException known
                && known.getResponse().getStatus() < 500) {
            int status = known.getResponse().getStatus();
            return page(status, status == 413 ? "too_large" : "bad_request", false);
        }
        if (DatabaseOutage.isCauseOf(failure)) {
            LOG.warn("A request failed because the database cannot be reached.");
            return Response.fromResponse(page(503, "try_again", false))
                    .header("Retry-After", "10")
                    .build();
        }
        if (failure instanceof IOException) {
            // Our own code wraps these, so this is a form that arrived broken or a visitor who left.
            return page(400, "bad_request", false);
        }
        // Without the address, which can hold a token.
        LOG.errorf("A request failed. %s", Failures.withoutMessages(failure));
        return page(500, "unexpected", false);
    }

    /** The CSRF check refuses with an empty page. */
    @ServerResponseFilter
    public void explainExpiredForm(ContainerResponseContext response) {
        if (response.getStatus() == 400 && !response.hasEntity()) {
            response.getHeaders().putSingle("Content-Type", "text/html;charset=UTF-8");
            response.setEntity(page(400, "expired", false).getEntity());
        }
    }

    public static Response page(int status, String cause, boolean lostLink) {
        return Exchange.html(
                status,
                Templates.error(
                        blank(),
                        Words.say("error_" + cause + "_title"),
                        Words.say("error_" + cause + "_advice"),
                        lostLink));
    }

    private static Page blank() {
        return new Page(new Form(null), Notice.NONE, "", null);
    }
}
