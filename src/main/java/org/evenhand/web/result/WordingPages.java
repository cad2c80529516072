package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.outcome.AgreementWording;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.text.Languages;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;

/** The mediator adds a reference, days and the family's own clauses to the agreement. */
@Path(Visit.ESTATE + "/wording")
class WordingPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance wording(Page page, AgreementFact.Wording stored, List<Choice> languages);
    }

    private final Visit visit;
    private final AgreementWording wording;

    WordingPages(Visit visit, AgreementWording wording) {
        this.visit = visit;
        this.wording = wording;
    }

    @GET
    public Response form() {
        visit.mediator();
        return visit.estate().phase() == Phase.FINAL && !visit.form().failed()
                ? visit.redirect("papers")
                : visit.html(Templates.wording(
                        visit.page(),
                        wording.of(visit.estate()),
                        wording.languageCanChange(visit.estate()) ? Choice.languages() : List.of()));
    }

    @POST
    public Response save() {
        return visit.submit(
                () -> {
                    Person mediator = visit.mediator();
                    Languages.find(visit.form()
                                    .edited(
                                            "language",
                                            visit.estate().language().code()))
                            .ifPresent(language -> wording.setLanguage(mediator, language));
                    return visit.redirect(
                            wording.change(mediator, this::typed) ? "allocation?done=worded" : "wording?done=saved");
                },
                this::form);
    }

    private AgreementFact.Wording typed(AgreementFact.Wording stored) {
        Edits edits = visit.form().edits();
        AgreementFact.Wording typed = new AgreementFact.Wording(
                edits.of("reference", stored.reference()),
                edits.of("pay-by", stored.payBy()),
                edits.of("collect-by", stored.collectBy()),
                edits.of("clauses", stored.clauses()));
        edits.requireNoConflict();
        return typed;
    }
}
