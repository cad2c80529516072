package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.fairness.Problem;
import org.evenhand.text.FieldRefusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.Drafts;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** An heir says what they have room for, and the most that they could pay. Like values, limits are a private draft. */
@Path(Visit.ESTATE + "/valuation/limits")
class LimitPages {

    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance limits(
                Page page,
                List<Group> groups,
                List<String> ofCopies,
                List<Choice> rooms,
                List<Room<ListedLot>> wanted,
                boolean picking,
                @Nullable PayView pay);
    }

    /** @param apart says which of its lots have a limit of their own */
    record Group(UUID id, String sentence, String apart) {}

    private final Visit visit;
    private final Readings readings;
    private final Items items;
    private final Drafts drafts;
    private final DraftLimits limits;

    LimitPages(Visit visit, Readings readings, Items items, Drafts drafts, DraftLimits limits) {
        this.visit = visit;
        this.readings = readings;
        this.items = items;
        this.drafts = drafts;
        this.limits = limits;
    }

    @GET
    @Transactional
    public Response limits() {
        Person heir = visit.answeringHeir();
        Estate estate = visit.estate();
        if (!visit.form().failed()
                && (estate.phase() != Phase.VALUING || !DivisionRules.of(estate).hasLimits())) {
            return visit.redirect("valuation/check");
        }
        List<ListedLot> lots = readings.lots(estate);
        Draft draft = readings.draft(heir);
        return visit.html(Templates.limits(
                visit.page(),
                draft.groupings(lots).stream()
                        .filter(grouping -> !grouping.group().members(lots).isEmpty())
                        .map(grouping -> group(grouping, lots))
                        .toList(),
                lots.stream()
                        .flatMap(lot -> draft.mostCopies(lot).stream()
                                .mapToObj(most -> LimitWords.ofGroup(lots, List.of(lot), most)))
                        .toList(),
                Words.byRoom(lots, ListedLot::room).stream()
                        .map(room -> Choice.of(room.things().get(0).room(), room.name()))
                        .toList(),
                Words.byRoom(
                        lots.stream()
                                .filter(lot -> !draft.hasValue(lot)
                                        || draft.value(lot).signum() > 0
                                        || draft.spare().contains(lot.id())
                                        || visit.form().has("pick-" + lot.id()))
                                .toList(),
                        ListedLot::room),
                isPicking(),
                readings.payLimit(estate, heir)
                        .map(limit -> PayView.of(estate, limit, draft, readings.drafted(estate, heir), lots))
                        .orElse(null)));
    }

    private static Group group(Draft.Grouping grouping, List<ListedLot> lots) {
        DraftGroup group = grouping.group();
        return new Group(
                group.id(),
                LimitWords.ofGroup(lots, group.members(lots), group.most()),
                grouping.apart().isEmpty() ? "" : Words.say("limits_apart", LimitWords.names(grouping.apart())));
    }

    /** The page is one form, so each of its buttons saves all that was typed, or nothing. */
    @POST
    public Response save() {
        Form form = visit.form();
        return submit(heir -> {
            savePayment(heir);
            if (form.has("group")) {
                removeGroup(heir);
            }
            if (form.get("only").equals("room") || !form.get("room-most").isBlank()) {
                addRoom(heir);
            }
            if (isPicking()) {
                addPicked(heir);
            }
        });
    }

    /** This route and the next three each save one part of the page, and are there for programs. */
    @POST
    @Path("room")
    public Response limitRoom() {
        return submit(this::addRoom);
    }

    @POST
    @Path("picked")
    public Response limitPicked() {
        return submit(this::addPicked);
    }

    @POST
    @Path("remove")
    public Response remove() {
        return submit(this::removeGroup);
    }

    @POST
    @Path("pay")
    public Response limitPayment() {
        return submit(this::savePayment);
    }

    private Response submit(Consumer<Person> change) {
        Person heir = visit.answeringHeir();
        return visit.submit(() -> change.accept(heir), next(), this::limits);
    }

    private void savePayment(Person heir) {
        Draft draft = drafts.of(heir);
        Long mostToPay = PayView.sent(visit.estate(), visit.form(), draft);
        if (!Objects.equals(mostToPay, draft.mostToPay())) {
            limits.setMostToPay(heir, mostToPay);
        }
    }

    private void removeGroup(Person heir) {
        limits.removeGroup(heir, visit.form().get("group"));
    }

    private void addRoom(Person heir) {
        List<ListedLot> lots = items.lots(heir.estateId());
        limits.addGroup(heir, DraftGroup.ofRoom(visit.form().get("room"), most("room-most"), lots), lots, "room");
    }

    private void addPicked(Person heir) {
        List<ListedLot> lots = items.lots(heir.estateId());
        List<UUID> picked = lots.stream()
                .map(ListedLot::id)
                .filter(lot -> visit.form().has("pick-" + lot))
                .toList();
        limits.addGroup(heir, DraftGroup.ofPicked(picked, most("picked-most")), lots, "picked");
    }

    private boolean isPicking() {
        Form form = visit.form();
        return form.get("only").equals("picked")
                || !form.get("picked-most").isBlank()
                || !form.idsAfter("pick-").isEmpty();
    }

    private String next() {
        if (visit.estate().phase() != Phase.VALUING) {
            return "valuation/check?done=closed";
        }
        return switch (visit.form().get("go")) {
            case "check" -> "valuation/check";
            case "values" -> "valuation";
            default -> "valuation/limits?done=limits";
        };
    }

    private int most(String field) {
        int most = Form.number(visit.form().get(field).strip(), 0);
        if (most < 1 || most > Problem.MAX_ITEMS) {
            throw FieldRefusal.at(field, "item_quantity_form", Problem.MAX_ITEMS);
        }
        return most;
    }
}
