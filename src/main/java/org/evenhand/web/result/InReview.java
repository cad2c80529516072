package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;

/** For the pages that exist only while a shared division is in review. */
@RequestScoped
public class InReview {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance tooLate(Page page);
    }

    private final Visit visit;
    private final Readings readings;

    InReview(Visit visit, Readings readings) {
        this.visit = visit;
        this.readings = readings;
    }

    public Response page(Person viewer, Function<Outcome, TemplateInstance> page) {
        return readings.outcome(visit.estate(), viewer)
                .filter(outcome -> outcome.runStatus().shared() && outcome.ending() == null)
                .map(outcome -> visit.html(page.apply(outcome)))
                .orElseGet(() -> visit.form().failed()
                        ? visit.html(Templates.tooLate(visit.page()))
                        : visit.redirect("allocation"));
    }
}
