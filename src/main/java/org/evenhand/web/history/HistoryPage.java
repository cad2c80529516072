package org.evenhand.web.history;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.people.People;
import org.evenhand.record.Chain;
import org.evenhand.record.Findings;
import org.evenhand.record.Link;
import org.evenhand.record.Mismatch;
import org.evenhand.record.Replay;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.valuation.Vault;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The audit trail as a timeline, newest first. The whole chain is checked each time it is shown. */
@Path(Visit.ESTATE + "/history")
class HistoryPage {
    private static final int PAGE_SIZE = 50;

    @CheckedTemplate(basePath = "history")
    static class Templates {
        static native TemplateInstance history(
                Page page,
                Check findings,
                int events,
                List<Timeline.Entry> entries,
                Filter filter,
                Paging paging,
                String valuesShut);
    }

    record Filter(List<Choice> people, List<Choice> topics, String person, String topic) {}

    /** @param draw how many results were discarded, and how far the draw settled ties */
    record Check(String broken, List<String> draw) {}

    record Paging(int number, int pages) {}

    private final Visit visit;
    private final Trail trail;
    private final People people;
    private final Vault vault;

    HistoryPage(Visit visit, Trail trail, People people, Vault vault) {
        this.visit = visit;
        this.trail = trail;
        this.people = people;
        this.vault = vault;
    }

    @GET
    public Response history() {
        Estate estate = visit.estate();
        List<Link> links = trail.links(estate.id());
        Filter filter = new Filter(
                Choice.orBlank(
                        "history_everyone",
                        people.all(estate.id()).stream().map(person -> Choice.of(person.id(), person.name()))),
                Choice.orBlank(
                        "valuing_show_every",
                        FactTypes.topics().stream().map(topic -> Choice.of(topic, Words.say("topic_" + topic)))),
                visit.query("person"),
                visit.query("topic"));
        List<Integer> matching = IntStream.iterate(links.size() - 1, at -> at >= 0, at -> at - 1)
                .filter(at -> matches(links.get(at), filter))
                .boxed()
                .toList();
        int pages = Math.max(1, (matching.size() + PAGE_SIZE - 1) / PAGE_SIZE);
        int number = Math.max(1, Math.min(pages, Form.number(visit.query("page"), 1)));
        Timeline timeline = new Timeline(estate, links);
        List<Timeline.Entry> entries = matching.stream()
                .skip((number - 1L) * PAGE_SIZE)
                .limit(PAGE_SIZE)
                .map(at -> timeline.entry(at + 1, links.get(at)))
                .toList();
        return visit.html(Templates.history(
                visit.page(),
                findings(estate, links),
                links.size(),
                entries,
                filter,
                new Paging(number, pages),
                vault.whyShut(estate, visit.viewer()).map(Words::say).orElse("")));
    }

    private static boolean matches(Link link, Filter filter) {
        return (filter.person().isEmpty() || Timeline.concerns(link, filter.person()))
                && (filter.topic().isEmpty()
                        || link.event().path("kind").asText().startsWith(filter.topic() + "."));
    }

    private static Check findings(Estate estate, List<Link> links) {
        try {
            return new Check("", Words.sayEach(Findings.onResults(Replay.of(Chain.check(estate.id(), links)))));
        } catch (Mismatch mismatch) {
            return new Check(Words.say(mismatch.reason()), List.of());
        }
    }
}
