package org.evenhand.web.pen;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.paper.PaperEntries;
import org.evenhand.valuation.paper.PaperForm;
import org.evenhand.valuation.paper.PaperForms;
import org.evenhand.valuation.paper.Transcript;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;

/** The heir, or whoever acts for them, types a marked form into the draft. It is then checked and sealed like any other. */
@Path(Visit.ESTATE + "/valuation/paper")
class TypingPages {
    @CheckedTemplate(basePath = "pen")
    static class Templates {
        static native TemplateInstance which(Page page);

        static native TemplateInstance typing(Page page, FormView view, Transcript stored);

        static native TemplateInstance followUp(Page page, String code);
    }

    private final Visit visit;
    private final PaperForms forms;
    private final PaperEntries entries;
    private final Readings readings;

    TypingPages(Visit visit, PaperForms forms, PaperEntries entries, Readings readings) {
        this.visit = visit;
        this.forms = forms;
        this.entries = entries;
        this.readings = readings;
    }

    /** It asks for the form's code first, which tells an earlier list, and another estate's form, from today's. */
    @GET
    public Response typing() {
        Person heir = visit.answeringHeir();
        Estate estate = visit.estate();
        if (!visit.form().failed() && (estate.phase() != Phase.VALUING || !PaperForms.existIn(estate))) {
            return visit.redirect("paper");
        }
        String code = visit.form().value("form", visit.query("form"));
        if (code.isEmpty()) {
            return visit.html(Templates.which(visit.page()));
        }
        try {
            PaperForm form = forms.withCode(estate, code);
            return visit.html(Templates.typing(
                    visit.page(),
                    FormView.of(estate, form, Map.of()),
                    new Transcript(estate, form, readings.draft(heir))));
        } catch (Refusal unknown) {
            visit.form().refuse(unknown);
            return visit.html(Templates.which(visit.page()));
        }
    }

    @POST
    public Response enter() {
        Person heir = visit.answeringHeir();
        Estate estate = visit.estate();
        return visit.submit(
                () -> {
                    PaperForm form = forms.withCode(estate, visit.form().get("form"));
                    entries.enter(estate, heir, form, this::typed);
                    if (estate.phase() != Phase.VALUING) {
                        return visit.redirect("valuation/check?done=closed");
                    }
                    return visit.redirect(
                            form.followUp().isEmpty()
                                    ? "valuation/check?done=typed"
                                    : "valuation/paper/new?form=" + form.code());
                },
                this::typing);
    }

    @GET
    @Path("new")
    public Response whatTheFormMisses() {
        visit.answeringHeir();
        String followUp = visit.query("form").isEmpty() || visit.estate().phase() != Phase.VALUING
                ? ""
                : forms.withCode(visit.estate(), visit.query("form")).followUp();
        return followUp.isEmpty()
                ? visit.redirect("valuation/check")
                : visit.html(Templates.followUp(visit.page(), followUp));
    }

    private Map<String, String> typed(Transcript stored) {
        Edits edits = visit.form().edits();
        Map<String, String> typed = stored.names().stream()
                .collect(Collectors.toMap(field -> field, field -> edits.of(field, stored.get(field))));
        edits.requireNoConflict();
        return typed;
    }
}
