package org.evenhand.web.favourites;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.FieldRefusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;

/** The first step of the second look: the heir picks their favourites, and the order of their taps is their order. */
@Path(Visit.ESTATE + "/" + PickPages.ADDRESS)
class PickPages {
    static final String ADDRESS = "valuation/favourites";

    private static final String PICK = "pick-";
    private static final String ORDER = "order";

    @CheckedTemplate(basePath = "favourites")
    static class Templates {
        static native TemplateInstance pick(Page page, Shelves shelves, int most);
    }

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Album album;

    PickPages(Visit visit, Readings readings, Drafts drafts, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.album = album;
    }

    /** A refused form is shown even when valuation has closed, so that what was chosen is not lost. */
    static boolean isOffered(Visit visit) {
        return DivisionRules.of(visit.estate()).asksWhatMattersMost()
                && (visit.estate().phase() == Phase.VALUING || visit.form().failed());
    }

    /** What comes late is kept in the draft, and the heir is told that it does not count. */
    static Response onward(Visit visit, String page) {
        return visit.redirect(visit.estate().phase() == Phase.VALUING ? page : "valuation/check?done=closed");
    }

    @GET
    @Transactional
    public Response pick() {
        Person heir = visit.answeringHeir();
        if (!isOffered(visit)) {
            return visit.redirect("valuation/check");
        }
        Estate estate = visit.estate();
        List<ListedLot> lots = readings.lots(estate);
        Draft draft = readings.draft(heir);
        List<UUID> stored = draft.look(estate, lots).order();
        Form form = visit.form();
        Shelves shelves = Shelves.of(
                estate,
                draft,
                lots,
                album.index(estate.id()),
                form.failed() ? sent(lots, draft) : stored,
                form.value(Form.SHOWN + ORDER, Shelves.spelled(stored)));
        return visit.html(Templates.pick(visit.page(), shelves, SecondLook.MOST_FAVOURITES));
    }

    @POST
    public Response save() {
        Person heir = visit.answeringHeir();
        return visit.submit(
                () -> {
                    List<ListedLot> lots = readings.lots(visit.estate());
                    Draft draft = drafts.locked(heir);
                    SecondLook look = draft.look(visit.estate(), lots);
                    List<UUID> order = merged(look.order(), sent(lots, draft), lots);
                    if (order.size() > SecondLook.MOST_FAVOURITES) {
                        throw FieldRefusal.at(ORDER, "look_too_many", order.size(), SecondLook.MOST_FAVOURITES);
                    }
                    String button = visit.form().get("go");
                    if (order.isEmpty() && look.favourites().isEmpty() && button.equals("next")) {
                        throw FieldRefusal.at(ORDER, "look_none");
                    }
                    if (!order.equals(look.order())) {
                        drafts.setLook(heir, look.inOrder(order));
                    }
                    return onward(
                            visit,
                            switch (button) {
                                case "ratings" -> "valuation";
                                case "next" -> order.isEmpty() ? "valuation/check" : WeighPages.FAVOURITES;
                                default -> "valuation/check";
                            });
                },
                this::pick);
    }

    /** In the order of the taps. Without the script there is none, and new picks follow by their rating. */
    private List<UUID> sent(List<ListedLot> lots, Draft draft) {
        Form form = visit.form();
        return Stream.concat(
                        listedIn(form.get(ORDER), lots).stream(),
                        lots.stream()
                                .sorted(Comparator.comparing(draft::value).reversed())
                                .map(ListedLot::id))
                .filter(lot -> form.has(PICK + lot))
                .distinct()
                .toList();
    }

    /** If another page has changed the favourites meanwhile, this one adds and removes only what the heir did here. */
    private List<UUID> merged(List<UUID> stored, List<UUID> sent, List<ListedLot> lots) {
        List<UUID> shown = listedIn(visit.form().value(Form.SHOWN + ORDER, Shelves.spelled(stored)), lots);
        if (shown.equals(stored)) {
            return sent;
        }
        List<UUID> kept = stored.stream()
                .filter(lot -> sent.contains(lot) || !shown.contains(lot))
                .toList();
        List<UUID> added = sent.stream().filter(lot -> !shown.contains(lot)).toList();
        boolean reorderedHere = !sent.stream()
                .filter(shown::contains)
                .toList()
                .equals(shown.stream().filter(sent::contains).toList());
        Stream<UUID> first =
                reorderedHere ? sent.stream().filter(lot -> kept.contains(lot) || added.contains(lot)) : Stream.empty();
        return Stream.concat(first, Stream.concat(kept.stream(), added.stream()))
                .distinct()
                .toList();
    }

    private static List<UUID> listedIn(String spelled, List<ListedLot> lots) {
        Map<String, UUID> known =
                lots.stream().collect(Collectors.toMap(lot -> lot.id().toString(), ListedLot::id));
        return Stream.of(spelled.split(" "))
                .map(known::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
