package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Questions;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.people.People;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.FirstSeals;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.rules.RulesView;

/** An heir values the items. Every button on the page saves first, so none of them can lose what was typed. */
@Path(Visit.ESTATE + "/valuation")
class ValuingPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance valuing(
                Page page,
                ValuingView view,
                RulesView rules,
                Map<String, String> firstReceipts,
                boolean earlierHolder,
                News news,
                int undo);
    }

    private final Visit visit;
    private final Readings readings;
    private final Items items;
    private final People people;
    private final Album album;
    private final Drafts drafts;
    private final Seals seals;
    private final Briefing briefing;
    private final Questions questions;
    private final Stories stories;
    private final FirstSeals firstSeals;

    ValuingPages(
            Visit visit,
            Readings readings,
            Items items,
            People people,
            Album album,
            Drafts drafts,
            Seals seals,
            Briefing briefing,
            Questions questions,
            Stories stories,
            FirstSeals firstSeals) {
        this.visit = visit;
        this.readings = readings;
        this.items = items;
        this.people = people;
        this.album = album;
        this.drafts = drafts;
        this.seals = seals;
        this.briefing = briefing;
        this.questions = questions;
        this.stories = stories;
        this.firstSeals = firstSeals;
    }

    /** One transaction for all its reads, since this page and the autosave carry nearly all the traffic. */
    @GET
    @Transactional
    public Response valuing() {
        Person heir = visit.answeringHeir();
        if (visit.estate().phase() != Phase.VALUING) {
            return visit.redirect("valuation/check");
        }
        Selection asked = Selection.of(visit::query, visit.query("from"));
        News news = briefing.news(visit.estate(), heir);
        Tour tour = tour(heir, news);
        // A room that was renamed since the page was opened is no reason to show nothing.
        boolean roomIsGone = !asked.room().isEmpty() && tour.placeOf(asked.room()) < 0;
        boolean resuming = roomIsGone
                || (tour.roomByRoom()
                        && !asked.narrowed()
                        && visit.query("from").isEmpty());
        return page(resuming ? Selection.ofRoom(tour.resumeAt(drafts.lastAnswered(heir))) : asked, tour, news);
    }

    @POST
    public Response save() {
        Person heir = visit.answeringHeir();
        return visit.submit(() -> saveAndGoOn(heir), () -> again(heir));
    }

    /** A number that cannot be read holds up the button, but none of the other answers. */
    private Response saveAndGoOn(Person heir) {
        Form form = visit.form();
        List<ListedLot> lots = items.lots(heir.estateId());
        Map<UUID, Drafts.Standing> standings = drafts.save(heir, SentAnswers.onPage(form, lots, drafts.of(heir)));
        for (ListedLot lot : lots) {
            for (UUID question : DraftQuestion.idsAbout(lot)) {
                Drafts.Standing standing = standings.get(question);
                Message refusal = standing == null ? null : standing.refusal();
                if (refusal != null) {
                    form.fault("value-" + question, Message.of("fault_about", lot.name(), refusal));
                }
            }
        }
        if (visit.estate().phase() != Phase.VALUING) {
            form.refuse(new Refusal("valuing_closed"));
        }
        if (form.failed()) {
            return again(heir);
        }
        String next = next(heir, lots, Selection.sentWith(form, form.get("from")), form.get("go"));
        boolean choose =
                form.get("go").equals("choose") || standings.values().stream().anyMatch(Drafts.Standing::inConflict);
        return visit.redirect(choose ? ConflictPages.before(next) : next);
    }

    private Response again(Person heir) {
        News news = briefing.news(visit.estate(), heir);
        return page(Selection.sentWith(visit.form(), visit.form().get("from")), tour(heir, news), news);
    }

    /** Does what the button says, and returns where to go. */
    private String next(Person heir, List<ListedLot> lots, Selection here, String button) {
        String argument = button.substring(button.indexOf('/') + 1);
        return switch (button.replaceFirst("(?s)/.*", "")) {
            case "money" -> {
                drafts.setMoneyInstead(heir, new MoneyInstead(null));
                yield "valuation/check";
            }
            case "things" -> {
                drafts.setMoneyInstead(heir, null);
                yield "valuation?" + here.query();
            }
            case "check", "limits", "sheet", "favourites" -> "valuation/" + button.replaceFirst("(?s)/.*", "");
            case "items" -> argument.matches("[-0-9a-f]{36}") ? button : "items";
            case "room" -> "valuation?" + Selection.ofRoom(argument).query();
            case "rest" -> rateTheRest(heir, lots, here, Rating.at(Form.number(argument, 0)));
            case "undo" -> {
                drafts.undoTheRest(heir, Form.number(argument, 0));
                yield "valuation?done=undone";
            }
            case "appraisals" -> {
                drafts.startFromAppraisals(visit.estate(), heir, lots);
                yield "valuation?done=appraisals&" + here.query();
            }
            case "save", "choose", "" -> "valuation?done=draft&" + here.query();
            default -> "valuation?" + Selection.sentWith(visit.form(), button).query();
        };
    }

    private String rateTheRest(Person heir, List<ListedLot> lots, Selection here, Rating rating) {
        long undo = drafts.rateTheRest(
                visit.estate(),
                heir,
                lots.stream()
                        .filter(lot -> visit.form().has("value-" + lot.id()))
                        .toList(),
                rating);
        Tour tour = tour(heir, briefing.news(visit.estate(), heir));
        int place = tour.placeOf(here.room());
        boolean roomIsDone = place >= 0 && tour.stops().get(place).done();
        return "valuation?undo=" + undo + "&"
                + (roomIsDone ? Selection.ofRoom(tour.firstNotDoneFrom(place)) : here).query();
    }

    private Tour tour(Person heir, News news) {
        return Tour.of(readings.lots(visit.estate()), readings.draft(heir), news.concerns());
    }

    private Response page(Selection selection, Tour tour, News news) {
        Estate estate = visit.estate();
        Person heir = visit.answeringHeir();
        return visit.html(Templates.valuing(
                visit.page(),
                ValuingView.of(
                        visit,
                        readings.lots(estate),
                        readings.draft(heir),
                        tour,
                        selection,
                        new ValuingView.Extras(
                                album.index(estate.id()),
                                readings.payLimit(estate, heir),
                                news,
                                questions.all(estate.id()),
                                stories.byItem(estate.id()))),
                RulesView.of(estate, people.all(estate.id())),
                readings.draft(heir).answers().isEmpty() ? firstSeals.receipts(estate) : Map.of(),
                heir.reinvited() && seals.sealedByEarlierHolder(estate, heir),
                news,
                Form.number(visit.query("undo"), 0)));
    }
}
