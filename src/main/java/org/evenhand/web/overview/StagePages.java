package org.evenhand.web.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.Deletion;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.outcome.Divisions;
import org.evenhand.platform.Settings;
import org.evenhand.text.Message;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.rules.RulesView;

/** The mediator's confirmations: opening and closing valuation, reopening the list, deleting the estate. */
@Path(Visit.ESTATE)
class StagePages {
    /** Below this many lots for each part of the estate, whole items cannot follow unequal shares closely. */
    private static final int LOTS_PER_SMALLEST_SHARE = 3;

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance open(
                Page page,
                List<Lifecycle.Blocker> blockers,
                List<String> warnings,
                RulesView rules,
                int heirs,
                int lots,
                String stamp);

        static native TemplateInstance close(Page page, String blocker, List<Person> silent, RulesView rules);

        static native TemplateInstance reopen(Page page, RulesView rules);

        static native TemplateInstance deletion(Page page, String when);
    }

    private final Visit visit;
    private final Lifecycle lifecycle;
    private final People people;
    private final Items items;
    private final Seals seals;
    private final Divisions divisions;
    private final Deletion deletion;
    private final Settings settings;
    private final Clock clock;

    StagePages(
            Visit visit,
            Lifecycle lifecycle,
            People people,
            Items items,
            Seals seals,
            Divisions divisions,
            Deletion deletion,
            Settings settings,
            Clock clock) {
        this.visit = visit;
        this.lifecycle = lifecycle;
        this.people = people;
        this.items = items;
        this.seals = seals;
        this.divisions = divisions;
        this.deletion = deletion;
        this.settings = settings;
        this.clock = clock;
    }

    @GET
    @Path("open")
    public Response opening() {
        Estate estate = estateOfMediator();
        if (estate.phase() != Phase.LISTING && !visit.form().failed()) {
            return visit.redirect("");
        }
        List<Lifecycle.Blocker> blockers = lifecycle.blockersToOpening(estate);
        List<Person> heirs = people.heirs(estate.id());
        List<ListedLot> lots = items.lots(estate.id());
        return visit.html(Templates.open(
                visit.page(),
                blockers,
                blockers.isEmpty() ? warnings(estate, heirs, lots) : List.of(),
                rules(estate),
                heirs.size(),
                lots.size(),
                lifecycle.stampOfOpening(estate)));
    }

    @POST
    @Path("open")
    public Response open() {
        return visit.submit(
                () -> lifecycle.openValuation(visit.mediator(), visit.form().optional("seen")),
                "?done=opened",
                this::opening);
    }

    @GET
    @Path("close")
    public Response closing() {
        Estate estate = estateOfMediator();
        if (estate.phase() != Phase.VALUING && !visit.form().failed()) {
            return visit.redirect("");
        }
        return visit.html(Templates.close(
                visit.page(),
                divisions.blockerToClosing(estate).map(Words::say).orElse(""),
                seals.silentHeirs(estate),
                rules(estate)));
    }

    @POST
    @Path("close")
    public Response close() {
        return visit.submit(
                () -> divisions.closeValuation(
                        visit.mediator(), heir -> visit.form().has("without-" + heir.id())),
                "allocation",
                this::closing);
    }

    @GET
    @Path("reopen")
    public Response reopening() {
        visit.mediator();
        return visit.html(Templates.reopen(visit.page(), rules(visit.estate())));
    }

    @POST
    @Path("reopen")
    public Response reopen() {
        return visit.submit(
                () -> lifecycle.reopen(visit.mediator(), visit.form().get("reason")),
                "?done=reopened",
                this::reopening);
    }

    @GET
    @Path("deletion")
    public Response deleting() {
        return visit.html(Templates.deletion(
                visit.page(), Words.say(estateOfMediator().local(clock.instant().plus(settings.deletionWait())))));
    }

    @POST
    @Path("deletion")
    public Response scheduleDeletion() {
        return visit.submit(() -> deletion.schedule(visit.mediator()), "deletion", this::deleting);
    }

    @POST
    @Path("deletion/cancel")
    public Response cancelDeletion() {
        return visit.submit(() -> deletion.cancel(visit.mediator()), "?done=saved", this::deleting);
    }

    private Estate estateOfMediator() {
        visit.mediator();
        return visit.estate();
    }

    private RulesView rules(Estate estate) {
        return RulesView.of(estate, people.all(estate.id()));
    }

    private static List<String> warnings(Estate estate, List<Person> heirs, List<ListedLot> divided) {
        int lots = divided.size();
        List<String> warnings = new ArrayList<>();
        long[] weights = People.weights(heirs);
        long smallest = Arrays.stream(weights).min().orElseThrow();
        if (lots < heirs.size()) {
            warnings.add(Words.say("open_warn_few"));
        }
        if (Arrays.stream(weights).distinct().count() > 1
                && lots * smallest
                        < LOTS_PER_SMALLEST_SHARE * Arrays.stream(weights).sum()) {
            warnings.add(Words.say("open_warn_shares"));
        }
        long unappraised = divided.stream()
                .flatMap(lot -> lot.items().stream())
                .filter(item -> item.appraisal() == null)
                .count();
        if (estate.rules().settlement() && unappraised > 0) {
            warnings.add(Words.say("open_warn_unappraised", unappraised));
        }
        List<String> absent =
                heirs.stream().filter(heir -> !heir.joined()).map(Person::name).toList();
        if (!absent.isEmpty()) {
            warnings.add(Words.say("open_warn_absent", Message.list(absent)));
        }
        return warnings;
    }
}
