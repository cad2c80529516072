package org.evenhand.web.rules;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.estate.Silence;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.RuleBook;
import org.evenhand.record.Canonical;
import org.evenhand.text.Faults;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;

/** The rules and the deadline. */
@Path(Visit.ESTATE)
class RulesPages {
    @CheckedTemplate(basePath = "rules")
    static class Templates {
        static native TemplateInstance rules(Page page, RulesView rules, Options options, String stamp);

        static native TemplateInstance deadline(Page page, String day);
    }

    record Options(
            List<Choice> silence,
            List<Choice> disclosure,
            List<Choice> noOrYes,
            List<Choice> currencies,
            List<Choice> zones,
            String settlement,
            String money) {}

    private final Visit visit;
    private final People people;
    private final RuleBook ruleBook;

    RulesPages(Visit visit, People people, RuleBook ruleBook) {
        this.visit = visit;
        this.people = people;
        this.ruleBook = ruleBook;
    }

    @GET
    @Path("rules")
    public Response rules() {
        Estate estate = visit.estate();
        Options options = new Options(
                Choice.explained("silence", Silence.EVENLY, Silence.APPRAISALS, Silence.LEFT_OUT),
                Choice.explained("disclosure", Confidentiality.values()),
                Choice.noOrYes(),
                Choice.currencies(),
                Choice.zones(),
                String.valueOf(estate.rules().settlement()),
                estate.rules().money() == 0
                        ? ""
                        : estate.amounts().typed(estate.rules().money()));
        return visit.html(Templates.rules(
                visit.page(), RulesView.of(estate, people.all(estate.id())), options, Canonical.hash(estate.rules())));
    }

    @POST
    @Path("rules")
    public Response change() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> ruleBook.change(
                        mediator,
                        new Rules(
                                form.get("name"),
                                form.get("currency"),
                                form.get("zone"),
                                form.choice("silence", Silence.class),
                                form.choice("disclosure", Confidentiality.class),
                                form.get("settlement").equals("true"),
                                money()),
                        form.get("seen")),
                "rules?done=saved",
                this::rules);
    }

    /** A form without the field leaves the amount as it is. */
    private long money() {
        String typed = visit.form()
                .value(
                        "money",
                        visit.estate().amounts().typed(visit.estate().rules().money()));
        Amounts amounts = Rules.CURRENCIES.stream()
                .filter(currency ->
                        currency.getCurrencyCode().equals(visit.form().get("currency")))
                .map(Amounts::new)
                .findFirst()
                .orElse(visit.estate().amounts());
        Faults faults = new Faults();
        Long amount = typed.isBlank() ? null : faults.read("money", () -> amounts.parse(typed));
        faults.refuseIfAny();
        return Objects.requireNonNullElse(amount, 0L);
    }

    @GET
    @Path("deadline")
    public Response deadline() {
        visit.mediator();
        return visit.html(
                Templates.deadline(visit.page(), Objects.toString(visit.estate().deadline(), "")));
    }

    @POST
    @Path("deadline")
    public Response setDeadline() {
        return visit.submit(
                () -> ruleBook.setDeadline(visit.mediator(), visit.form().get("deadline")),
                "rules?done=saved",
                this::deadline);
    }
}
