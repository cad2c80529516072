package org.evenhand.web.history;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.people.People;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.valuation.Vault;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The audit trail as a timeline, newest first. It says whether the whole chain holds, as it is stored now. */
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
    private final CheckedHistories histories;

    HistoryPage(Visit visit, Trail trail, People people, Vault vault, CheckedHistories histories) {
        this.histories = histories;
        this.visit = visit;
        this.trail = trail;
        this.people = people;
        this.vault = vault;
    }

    @GET
    public Response history() {
        return visit.html(histories.read(visit.estate().id(), this::page));
    }

    private TemplateInstance page(CheckedHistory history) {
        Estate estate = visit.estate();
        Filter filter = new Filter(
                Choice.orBlank(
                        "history_everyone",
                        people.all(estate.id()).stream().map(person -> Choice.of(person.id(), person.name()))),
                Choice.orBlank(
                        "valuing_show_every",
                        FactTypes.topics().stream().map(topic -> Choice.of(topic, Words.say("topic_" + topic)))),
                visit.query("person"),
                visit.query("topic"));
        List<Integer> matching = history.matching(filter.person(), filter.topic());
        int pages = Math.max(1, (matching.size() + PAGE_SIZE - 1) / PAGE_SIZE);
        int number = Math.max(1, Math.min(pages, Form.number(visit.query("page"), 1)));
        Timeline timeline = new Timeline(estate, history.subjects());
        List<Integer> shown = matching.subList((number - 1) * PAGE_SIZE, Math.min(matching.size(), number * PAGE_SIZE));
        List<Timeline.Entry> entries = trail.linksAt(history.bookmark(), shown).entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(placed -> timeline.entry(placed.getKey() + 1, placed.getValue()))
                .toList();
        return Templates.history(
                visit.page(),
                new Check(history.fault().map(Words::say).orElse(""), Words.sayEach(history.onResults())),
                history.size(),
                entries,
                filter,
                new Paging(number, pages),
                vault.whyShut(estate, visit.viewer()).map(Words::say).orElse(""));
    }
}
