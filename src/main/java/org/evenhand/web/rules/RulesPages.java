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
import org.evenhand.web.page.Edits;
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
            String money,
            String currencyQuestion) {}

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
                silences(),
                disclosures(),
                Choice.noOrYes(),
                Choice.currencies(),
                Choice.zones(),
                String.valueOf(estate.rules().settlement()),
                typedMoney(estate),
                currencyQuestion());
        return visit.html(Templates.rules(
                visit.page(), RulesView.of(estate, people.all(estate.id())), options, Canonical.hash(estate.rules())));
    }

    /** The way to the deadline is a button of this form, so that it saves the other choices first. */
    @POST
    @Path("rules")
    public Response change() {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> save(mediator),
                visit.form().has("to-deadline") ? "deadline?done=rules" : "rules?done=saved",
                this::rules);
    }

    private void save(Person mediator) {
        Rules stored = visit.estate().rules();
        Edits edits = visit.form().edits();
        String name = edits.of("name", stored.name());
        String currency = edits.of("currency", stored.currency(), Choice::currencies);
        String zone = edits.of("zone", stored.zone(), Choice::zones);
        String silence = edits.of("silence", stored.silence().name(), RulesPages::silences);
        String disclosure = edits.of("disclosure", stored.disclosure().name(), RulesPages::disclosures);
        String settlement = edits.of("settlement", String.valueOf(stored.settlement()), Choice::noOrYes);
        String money = edits.of("money", typedMoney(visit.estate()));
        String seen = edits.basedOn(Canonical.hash(stored));
        ruleBook.change(
                mediator,
                new Rules(
                        name,
                        currency,
                        zone,
                        Form.choice("silence", silence, Silence.class),
                        Form.choice("disclosure", disclosure, Confidentiality.class),
                        settlement.equals("true"),
                        amount(money, currency)),
                seen,
                visit.form().has(RuleBook.sameNumbersField(currency)));
    }

    /** The field that confirms a change of currency, once that has been asked for. */
    private String currencyQuestion() {
        String field = RuleBook.sameNumbersField(visit.form().get("currency"));
        return visit.form().has(field) || !visit.form().error(field).isEmpty() ? field : "";
    }

    private static List<Choice> silences() {
        return Choice.explained("silence", Silence.EVENLY, Silence.APPRAISALS, Silence.LEFT_OUT);
    }

    private static List<Choice> disclosures() {
        return Choice.explained("disclosure", Confidentiality.values());
    }

    private static String typedMoney(Estate estate) {
        return estate.rules().money() == 0
                ? ""
                : estate.amounts().typed(estate.rules().money());
    }

    private long amount(String typed, String currencyCode) {
        Amounts amounts = Rules.CURRENCIES.stream()
                .filter(currency -> currency.getCurrencyCode().equals(currencyCode))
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
                () -> ruleBook.setDeadline(
                        visit.mediator(),
                        visit.form()
                                .edited(
                                        "deadline",
                                        Objects.toString(visit.estate().deadline(), ""))),
                "rules?done=saved",
                this::deadline);
    }
}
