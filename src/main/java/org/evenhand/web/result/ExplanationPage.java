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
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.result.Explanation;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Part;
import org.evenhand.text.Message;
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
                boolean limited,
                List<Line> others,
                List<WishLine> wishes);
    }

    record Line(String part, String envy) {}

    /** @param why empty unless it is a favourite that the heir does not get */
    record WishLine(String name, String percent, String text, String why) {}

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
                        ? Words.say(Message.of(
                                        explanation.limited() ? "explain_summary_limited" : "explain_summary",
                                        bar.percent())
                                .then(Message.of(
                                        "explain_against_share",
                                        Words.side(againstShare),
                                        Words.share(outcome.weight(heir.id()), outcome.weightTakingPart()))))
                        : Words.say(own.takesSomething() ? "explain_only_spare" : "explain_nothing"),
                total.equals(explanation.computedTotal())
                        ? ""
                        : Words.say("explain_before", Words.percent(explanation.computedTotal())),
                LimitWords.of(visit.estate(), outcome.lots(), own.limits()),
                explanation.limited(),
                explanation.others().stream()
                        .map(other -> new Line(
                                other.value().total() == 0
                                        ? Words.say("explain_other_nothing", other.heir())
                                        : Words.say("explain_other_part", other.heir(), Words.percent(other.value())),
                                other.value().total() == 0 ? "" : envy(other)))
                        .toList(),
                explanation.wishes().stream().map(ExplanationPage::line).toList()));
    }

    private static WishLine line(Explanation.Wish wish) {
        ListedLot lot = wish.lot();
        List<Message> receivers = new ArrayList<>(wish.goesTo());
        if (wish.copiesReceived() > 0) {
            Message you = Message.of("explain_yours");
            receivers.add(
                    0,
                    lot.copies() == 1 ? you : Message.of("outcome_some", you, wish.copiesReceived() * lot.groupSize()));
        }
        String goesTo = Words.say(Message.list(receivers));
        return new WishLine(
                Words.say(lot.nameOf(1)),
                // A thing that is beyond the limits by itself can be worth more than all that fits within them.
                wish.value().total() > wish.value().whole() ? "" : Words.percent(wish.value()),
                wish.noRoom() && !wish.goesTo().isEmpty() && wish.why().isEmpty()
                        ? Words.say("explain_no_room", goesTo)
                        : goesTo,
                wish.why().map(Words::say).orElse(""));
    }

    private static String envy(Explanation.Bundle other) {
        Message endsWithout = other.endsWithout();
        Message envy = !other.envied()
                ? Message.of("explain_no_envy")
                : endsWithout == null ? Message.of("explain_envy") : Message.of("explain_envy_one", endsWithout);
        return Words.say(other.limited() ? envy.then(Message.of("explain_part_only")) : envy);
    }
}
