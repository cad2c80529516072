package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.Explanation;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.Part;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.valuing.LimitWords;

/** The division in one heir's own values and limits. */
@Path(Visit.ESTATE + "/explanation")
class ExplanationPage {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance explanation(
                Page page,
                TotalsView.Bar bar,
                String summary,
                String beforeChanges,
                List<String> limits,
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
                .flatMap(outcome -> seals.own(visit.estate(), heir).map(own -> page(outcome, heir, own)))
                .orElseGet(() -> visit.redirect("allocation"));
    }

    private Response page(Outcome outcome, Person heir, Wishes own) {
        Explanation explanation = new Explanation(outcome, heir, own);
        Part total = explanation.total();
        TotalsView.Bar bar = TotalsView.bar(outcome, heir.id(), total);
        int againstShare =
                Long.compare(total.total() * outcome.weightTakingPart(), outcome.weight(heir.id()) * total.whole());
        return visit.html(Templates.explanation(
                visit.page(),
                bar,
                own.wantsSomething()
                        ? Texts.get(
                                explanation.limited() ? "explain_summary_limited" : "explain_summary",
                                bar.percent(),
                                Words.share(outcome.weight(heir.id()), outcome.weightTakingPart()),
                                againstShare)
                        : Texts.get("explain_nothing"),
                total.equals(explanation.computedTotal())
                        ? ""
                        : Texts.get("explain_before", Words.percent(explanation.computedTotal())),
                LimitWords.of(visit.estate(), outcome.lots(), own.limits()),
                explanation.others().stream()
                        .map(other -> new Line(other.heir(), Words.percent(other.value()), envy(other)))
                        .toList(),
                explanation.wishes().stream().map(ExplanationPage::line).toList()));
    }

    private static Line line(Explanation.Wish wish) {
        ListedLot lot = wish.lot();
        List<String> receivers = new ArrayList<>(wish.goesTo());
        if (wish.copiesReceived() > 0) {
            String you = Texts.get("explain_yours");
            receivers.add(
                    0,
                    lot.copies() == 1 ? you : Texts.get("outcome_some", you, wish.copiesReceived() * lot.groupSize()));
        }
        String goesTo = String.join(", ", receivers);
        return new Line(
                lot.nameOf(1),
                // A thing that is beyond the limits by itself can be worth more than all that fits within them.
                wish.value().total() > wish.value().whole() ? "" : Words.percent(wish.value()),
                wish.noRoom() && !wish.goesTo().isEmpty() ? Texts.get("explain_no_room", goesTo) : goesTo);
    }

    private static String envy(Explanation.Bundle other) {
        String endsWithout = other.endsWithout();
        String measured = other.limited() ? " " + Texts.get("explain_part_only") : "";
        if (!other.envied()) {
            return Texts.get("explain_no_envy") + measured;
        }
        return (endsWithout == null ? Texts.get("explain_envy") : Texts.get("explain_envy_one", endsWithout))
                + measured;
    }
}
