package org.evenhand.web.pen;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.people.People;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.evenhand.valuation.paper.PaperForms;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.papers.PaperPhotos;
import org.evenhand.web.papers.Papers;
import org.evenhand.web.rules.RulesView;

/** What can be printed for each heir. A blank form holds nothing private, so the mediator can print anyone's. */
@Path(Visit.ESTATE)
class FormPages {
    @CheckedTemplate(basePath = "pen")
    static class Templates {
        static native TemplateInstance paper(
                Page page, List<Person> heirs, boolean forms, List<Choice> followUps, boolean letters);

        static native TemplateInstance form(
                Estate estate,
                PaperPhotos pictures,
                String heir,
                String returnTo,
                String deadline,
                String costs,
                RulesView rules,
                FormView view);
    }

    private final Visit visit;
    private final People people;
    private final PaperForms forms;
    private final Readings readings;
    private final Album album;
    private final Papers papers;

    FormPages(Visit visit, People people, PaperForms forms, Readings readings, Album album, Papers papers) {
        this.visit = visit;
        this.people = people;
        this.forms = forms;
        this.readings = readings;
        this.album = album;
        this.papers = papers;
    }

    @GET
    @Path("paper")
    @Transactional
    public Response paper() {
        Estate estate = visit.estate();
        return visit.html(Templates.paper(
                visit.page(),
                printableFor(visit.viewer(), people.all(estate.id())),
                formsAreOut(),
                formsAreOut()
                        ? forms.followUps(estate).entrySet().stream()
                                .map(codes -> Choice.of(codes.getValue(), codes.getKey()))
                                .toList()
                        : List.of(),
                readings.outcome(estate, visit.viewer())
                        .filter(outcome -> outcome.runStatus().shared())
                        .isPresent()));
    }

    @GET
    @Path("form.pdf")
    public Response form() {
        Estate estate = visit.estate();
        List<Person> everyone = people.all(estate.id());
        Person heir = chosen(visit, everyone);
        if (!formsAreOut()) {
            return visit.redirect("paper");
        }
        return Words.in(languageFor(heir, visit), () -> form(estate, heir, everyone));
    }

    private Response form(Estate estate, Person heir, List<Person> everyone) {
        FormView view = FormView.of(
                estate,
                visit.query("form").isEmpty() ? forms.current(estate) : forms.withCode(estate, visit.query("form")),
                album.index(estate.id()));
        String returnTo = returnTo(heir, everyone);
        String deadline = visit.page().deadline();
        RulesView rules = RulesView.of(estate, everyone);
        String costs = readings.payLimit(estate, heir)
                .map(limit -> Words.say("pen_costs", estate.money(limit.freeOfCharge())))
                .orElse("");
        return Papers.download(
                "form",
                papers.printWithLargePhotos(
                        estate,
                        view.anyPhoto(),
                        pictures ->
                                Templates.form(estate, pictures, heir.name(), returnTo, deadline, costs, rules, view)));
    }

    private boolean formsAreOut() {
        return visit.estate().phase() == Phase.VALUING && PaperForms.existIn(visit.estate());
    }

    private static List<Person> printableFor(Person viewer, List<Person> everyone) {
        return everyone.stream()
                .filter(heir -> heir.role().inherits()
                        && (viewer.role().mediates() || heir.id().equals(viewer.id())))
                .toList();
    }

    /** The one that the address names, or else the heir's own, or else that of whoever prints the paper. */
    static Language languageFor(Person heir, Visit visit) {
        return Languages.find(visit.query("language")).or(heir::language).orElse(Words.language());
    }

    /** Whom the heir gives a marked paper to. Empty if nobody is named to act for them. */
    static String returnTo(Person heir, List<Person> everyone) {
        return everyone.stream()
                .filter(heir::hasNamed)
                .map(Person::name)
                .findFirst()
                .orElse("");
    }

    /** The heir whom the address names, or else the viewer, or else the first. */
    static Person chosen(Visit visit, List<Person> everyone) {
        Person viewer = visit.viewer();
        String asked = visit.query("heir");
        String id = asked.isEmpty() && viewer.role().inherits() ? viewer.id().toString() : asked;
        return printableFor(viewer, everyone).stream()
                .filter(heir -> id.isEmpty() || heir.id().toString().equals(id))
                .findFirst()
                .orElseThrow(NotAllowed::new);
    }
}
