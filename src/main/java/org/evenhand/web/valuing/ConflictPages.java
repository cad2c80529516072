package org.evenhand.web.valuing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.valuation.Conflict;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;

/** An heir who answered one question differently on two pages says which answer they mean. */
@Path(Visit.ESTATE + "/valuation/choose")
class ConflictPages {
    /** Where the heir was going. Only pages of the estate can be named. */
    private static final Pattern ONWARD = Pattern.compile("(valuation|items)[\\w/?&=%+*.-]*");

    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance choose(
                Page page, List<ConflictView> conflicts, String writer, long revision, String onward);
    }

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Album album;

    ConflictPages(Visit visit, Readings readings, Drafts drafts, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.album = album;
    }

    static String before(String onward) {
        return "valuation/choose?then=" + URLEncoder.encode(onward, UTF_8);
    }

    @GET
    @Transactional
    public Response choose() {
        Draft draft = readings.draft(visit.answeringHeir());
        Estate estate = visit.estate();
        List<Conflict> conflicts = draft.conflicts(readings.lots(estate));
        if (conflicts.isEmpty()) {
            return visit.redirect(onward());
        }
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        return visit.html(Templates.choose(
                visit.page(),
                conflicts.stream()
                        .map(conflict -> ConflictView.of(estate, draft, conflict, photos))
                        .toList(),
                UUID.randomUUID().toString(),
                draft.revision(),
                onward()));
    }

    @POST
    public Response save() {
        Person heir = visit.answeringHeir();
        return visit.submit(
                () -> {
                    List<ListedLot> lots = readings.lots(visit.estate());
                    drafts.save(heir, SentAnswers.chosen(visit.form(), lots));
                    return visit.redirect(
                            drafts.of(heir).conflicts(lots).isEmpty()
                                    ? onward()
                                    : before(onward()) + "&done=choices_left");
                },
                this::choose);
    }

    private String onward() {
        String asked = visit.form().value("then", visit.query("then"));
        return ONWARD.matcher(asked).matches() ? asked : "valuation/check";
    }
}
