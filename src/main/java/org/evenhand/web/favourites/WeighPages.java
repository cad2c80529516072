package org.evenhand.web.favourites;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The heir says how much each favourite means beside the first, and then the same for typical things of each rating. */
@Path(Visit.ESTATE + "/" + PickPages.ADDRESS)
class WeighPages {
    static final String FAVOURITES = PickPages.ADDRESS + "/weigh";

    private static final String TYPICAL = PickPages.ADDRESS + "/typical";
    private static final String CHECK = "valuation/check";

    /** By how much one press on the check page changes what a rating is worth. */
    private static final double CORRECTION = 1.5;

    @CheckedTemplate(basePath = "favourites")
    static class Templates {
        static native TemplateInstance weigh(
                Page page, Print first, String last, List<Weighing> weighings, boolean typical, int steps);
    }

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Album album;

    WeighPages(Visit visit, Readings readings, Drafts drafts, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.album = album;
    }

    @GET
    @Path("weigh")
    @Transactional
    public Response favourites() {
        return page(false, TYPICAL);
    }

    @GET
    @Path("typical")
    @Transactional
    public Response typical() {
        return page(true, CHECK);
    }

    /** @param next where to go if there is nothing to ask */
    private Response page(boolean typical, String next) {
        Person heir = visit.answeringHeir();
        if (!PickPages.isOffered(visit)) {
            return visit.redirect(CHECK);
        }
        Worths worths = readings.draft(heir).worths(visit.estate(), readings.lots(visit.estate()));
        String notice = visit.form().failed() ? "?done=look_changed" : "";
        if (worths.favourites().isEmpty()) {
            return visit.redirect(PickPages.ADDRESS + notice);
        }
        Map<UUID, List<UUID>> photos = album.index(visit.estate().id());
        List<Weighing> asked = typical ? typicalOf(worths, readings.draft(heir), photos) : favouritesOf(worths, photos);
        return asked.isEmpty()
                ? visit.redirect(next + notice)
                : visit.html(Templates.weigh(
                        visit.page(),
                        Print.of(worths.favourites().get(0).lot(), photos),
                        worths.favourites()
                                .get(worths.favourites().size() - 1)
                                .lot()
                                .name(),
                        asked,
                        typical,
                        Closeness.STEPS.size()));
    }

    private static List<Weighing> favouritesOf(Worths worths, Map<UUID, List<UUID>> photos) {
        return worths.favourites().stream()
                .skip(1)
                .map(each -> Weighing.of(each, photos, "", Closeness.FIRST, Worths.NEXT_FAVOURITE))
                .toList();
    }

    private List<Weighing> typicalOf(Worths worths, Draft draft, Map<UUID, List<UUID>> photos) {
        List<Weighing> asked = new ArrayList<>();
        double above = 0;
        for (Worths.Group group : worths.groups()) {
            String heading = group.rating()
                    .map(rating -> Words.say(
                            "look_group",
                            group.lots().size(),
                            draft.scale(visit.estate()).nameOf(rating)))
                    .orElseGet(
                            () -> Words.say("look_group_numbers", group.lots().size()));
            for (Worths.Weighed each : worths.typicalOf(group)) {
                double number = draft.value(each.lot()).doubleValue();
                asked.add(Weighing.of(each, photos, heading, worths.lastFavourite(), above == 0 ? 1 : number / above));
                above = number;
                heading = "";
            }
        }
        return asked;
    }

    @POST
    @Path("weigh")
    public Response saveFavourites() {
        String button = visit.form().get("go");
        return submit(
                (look, worths) -> {
                    SecondLook said =
                            look.withFavouritesAt(Weighing.changedIn(visit.form(), favouritesOf(worths, Map.of())));
                    for (UUID lot : look.order()) {
                        said = button.equals("up/" + lot) ? said.movedUp(lot, 1) : said;
                        said = button.equals("first/" + lot) ? said.movedUp(lot, SecondLook.MOST_FAVOURITES) : said;
                    }
                    return said;
                },
                button.matches("up/[-0-9a-f]{36}")
                        ? FAVOURITES + "#thing-" + button.substring("up/".length())
                        : button.startsWith("first/")
                                ? FAVOURITES
                                : button.equals("back") ? PickPages.ADDRESS : TYPICAL,
                this::favourites);
    }

    @POST
    @Path("typical")
    public Response saveTypical() {
        return submit(
                (look, worths) -> {
                    // The things that the page showed count, even if others have become more typical since.
                    List<Weighing> asked = worths.groups().stream()
                            .flatMap(group -> group.lots().stream())
                            .filter(lot -> visit.form().has(Weighing.FIELD + lot.id()))
                            .map(lot -> Weighing.of(worths.weighed(lot), Map.of(), "", Closeness.FIRST, 1))
                            .toList();
                    return look.withTypicalAt(Weighing.changedIn(visit.form(), asked));
                },
                visit.form().get("go").equals("back") ? PickPages.ADDRESS : CHECK,
                this::typical);
    }

    /** From the check page: all things of one rating are to mean more, or less, than it said. */
    @POST
    @Path("correct")
    public Response correct() {
        Form form = visit.form();
        double factor = form.has("more") ? CORRECTION : 1 / CORRECTION;
        String key = form.value("more", form.get("less"));
        return submit(
                (look, worths) -> {
                    Estates.requireSeen(form.get("seen"), ReadBack.stamp(visit.answeringHeir(), look));
                    // The other ratings' guesses become answers too, or they would follow this one.
                    Map<UUID, Optional<Double>> percents = new LinkedHashMap<>();
                    for (Worths.Group group : worths.groups()) {
                        double by = group.key().equals(key) ? factor : 1;
                        worths.typicalOf(group)
                                .forEach(each -> percents.put(
                                        each.lot().id(),
                                        Optional.of(
                                                Closeness.exact(Math.min(worths.lastFavourite(), by * each.percent()))
                                                        .doubleValue())));
                    }
                    return look.withTypicalAt(percents);
                },
                CHECK + "#the-rest",
                () -> visit.redirect(CHECK + "?done=look_changed"));
    }

    private Response submit(BiFunction<SecondLook, Worths, SecondLook> change, String next, Supplier<Response> again) {
        Person heir = visit.answeringHeir();
        return visit.submit(
                () -> {
                    List<ListedLot> lots = readings.lots(visit.estate());
                    Draft draft = drafts.locked(heir);
                    SecondLook look = draft.look(visit.estate(), lots);
                    // Every answer on the page is measured against the favourite that it showed first.
                    if (look.favourites().isEmpty()
                            || !look.order()
                                    .get(0)
                                    .toString()
                                    .equals(visit.form().get("first"))) {
                        throw new Refusal("look_other_first");
                    }
                    drafts.setLook(heir, change.apply(look, draft.worths(visit.estate(), lots)));
                    return PickPages.onward(visit, next);
                },
                again);
    }
}
