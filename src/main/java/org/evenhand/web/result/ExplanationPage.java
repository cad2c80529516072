package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.estate.Person;
import org.evenhand.outcome.Explanation;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Outcomes;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The division in one heir's own points. */
@Path(Visit.ESTATE + "/explanation")
class ExplanationPage {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance explanation(
                Page page,
                TotalsView.Bar bar,
                String summary,
                String beforeChanges,
                List<Line> others,
                List<Line> wishes);
    }

    record Line(String name, String percent, String text) {}

    private final Visit visit;
    private final Outcomes outcomes;
    private final Seals seals;

    ExplanationPage(Visit visit, Outcomes outcomes, Seals seals) {
        this.visit = visit;
        this.outcomes = outcomes;
        this.seals = seals;
    }

    @GET
    public Response explanation() {
        Person heir = visit.heir();
        return outcomes.seenBy(visit.estate(), heir)
                .flatMap(outcome -> seals.ownPoints(visit.estate(), heir)
                        .map(points -> page(outcome, heir, Explanation.of(outcome, heir, points))))
                .orElseGet(() -> visit.redirect("allocation"));
    }

    private Response page(Outcome outcome, Person heir, Explanation explanation) {
        int budget = outcome.runStatus().budget();
        TotalsView.Bar bar = TotalsView.bar(outcome, heir.id(), explanation.total());
        int againstShare =
                Long.compare(explanation.total() * outcome.weightTakingPart(), outcome.weight(heir.id()) * budget);
        return visit.html(Templates.explanation(
                visit.page(),
                bar,
                explanation.wishes().isEmpty()
                        ? Texts.get("explain_nothing")
                        : Texts.get(
                                "explain_summary",
                                bar.percent(),
                                Words.share(outcome.weight(heir.id()), outcome.weightTakingPart()),
                                againstShare),
                explanation.total() == explanation.computedTotal()
                        ? ""
                        : Texts.get("explain_before", Words.percent(explanation.computedTotal(), budget)),
                explanation.others().stream()
                        .map(other -> new Line(other.heir(), Words.percent(other.value(), budget), envy(other)))
                        .toList(),
                explanation.wishes().stream()
                        .map(wish -> new Line(
                                wish.lot(),
                                Words.percent(wish.points(), budget),
                                wish.received() ? Texts.get("explain_yours") : wish.goesTo()))
                        .toList()));
    }

    private static String envy(Explanation.Bundle other) {
        String endsWithout = other.endsWithout();
        if (!other.envied()) {
            return Texts.get("explain_no_envy");
        }
        return endsWithout == null ? Texts.get("explain_envy") : Texts.get("explain_envy_one", endsWithout);
    }
}
