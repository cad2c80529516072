package org.evenhand.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.evenhand.access.SentForms;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Person;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Acts on this request's form, once. The act and the note that it was done share one transaction, so a double tap, a
 * reload or a restored tab gets the first answer again. Every route that changes something goes through here.
 */
@RequestScoped
public class Submissions {
    /** Long enough for a slow computer to prepare every photo of a large import. */
    private static final int TIMEOUT_SECONDS = 600;

    private final Exchange exchange;
    private final SentForms sentForms;
    private Optional<SentForms.Sending> sending = Optional.empty();
    private Optional<Sessions.SignIn> signIn = Optional.empty();
    private Runnable onceKept = () -> {};

    Submissions(Exchange exchange, SentForms sentForms) {
        this.exchange = exchange;
        this.sentForms = sentForms;
    }

    /**
     * For an act that ends in a redirect. If it answers with a page instead, it must do no harm when it runs again.
     *
     * @param refused shows the form again, with the reason and with what was typed
     */
    public Response submit(Supplier<Response> act, Supplier<Response> refused) {
        return submit(null, act, refused, null);
    }

    /**
     * For an act that ends in a page or a download.
     *
     * @param repeated answers in its place when the form comes again
     */
    public Response submit(Supplier<Response> act, Supplier<Response> refused, Supplier<Response> repeated) {
        return submit(null, act, refused, repeated);
    }

    /** For an act. The browser gets its cookie only once the act is kept. */
    public void signIn(Sessions.SignIn session) {
        signIn = Optional.of(session);
    }

    /** For an act that sets any other cookie. */
    public void onceKept(Runnable setCookie) {
        onceKept = setCookie;
    }

    /** For what the act creates, so that the answer to a repeat can lead there. */
    public UUID idOfThisSending() {
        return sending()
                .map(sent -> UUID.nameUUIDFromBytes(sent.digest().getBytes(UTF_8)))
                .orElseGet(UUID::randomUUID);
    }

    Response submit(
            @Nullable Person sender,
            Supplier<Response> act,
            Supplier<Response> refused,
            @Nullable Supplier<Response> repeated) {
        Optional<Response> first = firstAnswer(repeated);
        if (first.isPresent()) {
            return first.get();
        }
        try {
            exchange.form().requireClearAmounts();
            Response answer = QuarkusTransaction.requiringNew()
                    .timeout(TIMEOUT_SECONDS)
                    .call(() -> remembered(sender, act.get(), repeated != null));
            signIn.ifPresent(exchange::setSession);
            onceKept.run();
            return answer;
        } catch (RuntimeException failure) {
            // If the same form was acted on a moment ago, this sending can fail in any way, such as a name being taken
            // or a thing gone.
            first = DatabaseOutage.isCauseOf(failure) ? Optional.empty() : firstAnswer(repeated);
            if (first.isPresent()) {
                return first.get();
            }
            if (failure instanceof Refusal refusal) {
                exchange.form().refuse(refusal);
                return refused.get();
            }
            throw failure;
        }
    }

    /** Empty if this form is new. */
    Optional<Response> firstAnswer(@Nullable Supplier<Response> repeated) {
        return sending().flatMap(sentForms::answerTo).flatMap(answer -> {
            answer.signIn().ifPresent(exchange::setSession);
            return answer.location().isEmpty()
                    ? Optional.ofNullable(repeated).map(Supplier::get)
                    : Optional.of(Exchange.redirect(answer.location()));
        });
    }

    private Response remembered(@Nullable Person sender, Response answer, boolean pagesCount) {
        String location = Objects.requireNonNullElse(answer.getHeaderString("Location"), "");
        boolean done = !location.isEmpty() || (pagesCount && answer.getStatus() == Response.Status.OK.getStatusCode());
        sending().ifPresent(sent -> {
            boolean isFirst = done
                    ? sentForms.remember(sent, sender, new SentForms.FirstAnswer(location, signIn))
                    : sentForms.answerTo(sent).isEmpty();
            if (!isFirst) {
                // Undoes this request's work.
                throw new Refusal("form_sent_before");
            }
        });
        return answer;
    }

    /** Empty for a request without a form's secret, such as a program sends. Worked out once, as it reads every file. */
    private Optional<SentForms.Sending> sending() {
        if (sending.isEmpty()) {
            sending = exchange.form().sendingTo(exchange.pathAndQuery());
        }
        return sending;
    }
}
