package org.evenhand.web.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.access.LinkAddresses;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Proxies;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.clearing.HandOvers;
import org.evenhand.outcome.result.RunStatus;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.valuation.LaterOpenings;
import org.evenhand.valuation.Reminders;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Vault;
import org.evenhand.web.clearing.ProgressView;
import org.evenhand.web.items.ItemViews;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.people.PersonRow;
import org.evenhand.web.result.ReviewView;
import org.evenhand.web.valuing.Briefing;
import org.jspecify.annotations.Nullable;

/** Where the estate stands, with the mediator's task list. */
@Path(Visit.ESTATE)
class OverviewPage {
    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance overview(
                Page page,
                List<Task> tasks,
                List<PersonRow> heirs,
                List<ReviewView.Answer> answers,
                @Nullable Person newAuditor,
                String auditorStamp,
                boolean mail,
                List<ItemViews.Remark> mended,
                List<ItemViews.Remark> asked,
                List<ItemViews.Remark> told,
                @Nullable ProgressView progress,
                @Nullable Estate further,
                List<Person> readers,
                List<String> acting,
                @Nullable AddressChange moved);
    }

    /** @param page empty while the task cannot be started */
    record Task(String label, String page, String status, boolean done) {}

    private final Visit visit;
    private final People people;
    private final Items items;
    private final Seals seals;
    private final Vault vault;
    private final Outcomes outcomes;
    private final Reminders reminders;
    private final Outbox outbox;
    private final Briefing briefing;
    private final ItemViews views;
    private final Estates estates;
    private final Post post;
    private final Readings readings;
    private final HandOvers handOvers;
    private final LaterOpenings laterOpenings;
    private final LinkAddresses addresses;
    private final Proxies proxies;

    OverviewPage(
            Visit visit,
            People people,
            Items items,
            Seals seals,
            Vault vault,
            Outcomes outcomes,
            Reminders reminders,
            Outbox outbox,
            Briefing briefing,
            ItemViews views,
            Estates estates,
            Post post,
            Readings readings,
            HandOvers handOvers,
            LaterOpenings laterOpenings,
            LinkAddresses addresses,
            Proxies proxies) {
        this.visit = visit;
        this.people = people;
        this.items = items;
        this.seals = seals;
        this.vault = vault;
        this.outcomes = outcomes;
        this.reminders = reminders;
        this.outbox = outbox;
        this.briefing = briefing;
        this.views = views;
        this.estates = estates;
        this.post = post;
        this.readings = readings;
        this.handOvers = handOvers;
        this.laterOpenings = laterOpenings;
        this.addresses = addresses;
        this.proxies = proxies;
    }

    @GET
    public Response overview() {
        Estate estate = visit.estate();
        List<Person> everyone = people.all(estate.id());
        Set<UUID> sealed = seals.sealedHeirs(estate);
        Optional<Person> newAuditor = vault.auditorAwaitingTrust(estate, visit.viewer());
        return visit.html(Templates.overview(
                visit.page(),
                visit.viewer().role().mediates() && estate.phase() != Phase.FINAL
                        ? tasks(estate, everyone, sealed.size())
                        : List.of(),
                PersonRow.of(everyone, sealed, post.undeliveredInvitations(everyone)).stream()
                        .filter(row -> row.person().role().inherits())
                        .toList(),
                readings.outcome(estate, visit.viewer())
                        .filter(outcome -> outcome.runStatus().shared())
                        .map(ReviewView::answersIn)
                        .orElse(List.of()),
                newAuditor.orElse(null),
                newAuditor.map(Person::seatStamp).orElse(""),
                outbox.configured() && !estate.sample(),
                briefing.mendedSinceSealing(estate, visit.viewer()),
                views.asked(estate),
                views.told(estate),
                estate.phase() == Phase.FINAL
                        ? ProgressView.of(estate, readings.clearance(estate, visit.viewer()), visit.viewer())
                        : null,
                estates.following(estate).orElse(null),
                laterOpenings.awaiting(estate, visit.viewer()),
                acting(everyone),
                visit.viewer().role().mediates()
                        ? AddressChange.of(addresses.outdated(estate), addresses.current())
                                .orElse(null)
                        : null));
    }

    @POST
    @Path("remind")
    public Response remind() {
        return visit.submit(() -> reminders.remind(visit.mediator()), "?done=reminded", this::overview);
    }

    @POST
    @Path("address-told")
    public Response addressWasTold() {
        return visit.submit(
                () -> addresses.everyoneWasTold(visit.mediator(), visit.form().get("seen")),
                "?done=saved",
                this::overview);
    }

    @POST
    @Path("trust-auditor")
    public Response trustAuditor() {
        return visit.submit(
                () -> vault.trustAuditor(visit.heir(), visit.form().get("seen")), "?done=answered", this::overview);
    }

    @POST
    @Path("signed")
    public Response markSigned() {
        return visit.submit(
                () -> handOvers.markSigned(
                        visit.viewer(),
                        visit.form().get("heir"),
                        visit.form().get("signed").equals("true")),
                "?done=saved#progress",
                this::overview);
    }

    /** What the reader is asked, or can do, about acting for an heir. */
    private List<String> acting(List<Person> everyone) {
        Person reader = visit.holder();
        return Stream.concat(
                        Stream.of(reader)
                                .filter(person -> person.role() == Role.HEIR)
                                .flatMap(heir -> Stream.ofNullable(
                                        proxies.openSuggestions(heir.estateId()).get(heir.id())))
                                .map(suggested -> Words.say("proxy_suggested", suggested.name(), suggested.ground())),
                        everyone.stream()
                                .filter(heir -> heir.hasNamed(reader)
                                        && !heir.id().equals(visit.viewer().id()))
                                .map(heir -> Words.say(
                                        heir.isRepresentedBy(reader) ? "proxy_act" : "proxy_you_are_asked",
                                        heir.name())))
                .toList();
    }

    private List<Task> tasks(Estate estate, List<Person> everyone, int sealed) {
        Phase phase = estate.phase();
        long heirs =
                everyone.stream().filter(person -> person.role().inherits()).count();
        long joined = everyone.stream()
                .filter(person -> person.role().inherits() && person.joined())
                .count();
        int listed = items.all(estate.id()).size();
        boolean shared = outcomes.runStatus(estate, visit.viewer())
                .filter(RunStatus::shared)
                .isPresent();
        boolean opened = phase != Phase.LISTING;
        return List.of(
                new Task(Words.say("task_heirs"), "people", Words.say("task_heirs_status", heirs), heirs > 1),
                new Task(Words.say("task_items"), "items", Words.say("task_items_status", listed), listed > 0),
                new Task(Words.say("task_rules"), "rules", Words.say(opened ? "task_fixed" : "task_optional"), opened),
                new Task(
                        Words.say("task_invite"),
                        heirs > 0 ? "people" : "",
                        heirs > 0 ? Words.say("task_invite_status", joined, heirs) : Words.say("task_later"),
                        heirs > 1 && joined == heirs),
                stage("open_title", "open", !opened && heirs > 1 && listed > 0, opened),
                phase == Phase.VALUING
                        ? new Task(
                                Words.say("close_title"),
                                "close",
                                Words.say("task_sealed_status", sealed, heirs),
                                false)
                        : stage("close_title", "close", false, opened),
                stage("task_share", "allocation", phase == Phase.REVIEW && !shared, shared),
                stage("finalize_title", "finalize", phase == Phase.REVIEW && shared, phase == Phase.FINAL));
    }

    private static Task stage(String labelKey, String page, boolean due, boolean done) {
        return new Task(
                Words.say(labelKey),
                due ? page : "",
                Words.say(done ? "task_done" : due ? "task_due" : "task_later"),
                done);
    }
}
