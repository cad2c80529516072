package org.evenhand.web.valuing;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Message;
import org.evenhand.valuation.Drafts;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Json;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** Takes the answers that a browser's script sends, from whichever page of the estate is open. */
@Path(Visit.ESTATE + "/valuation/autosave")
class Autosave {
    private final Visit visit;
    private final Items items;
    private final Drafts drafts;

    Autosave(Visit visit, Items items, Drafts drafts) {
        this.visit = visit;
        this.items = items;
        this.drafts = drafts;
    }

    /** Each answer names its page and its turn there, so one that comes twice acts once without a form's secret. */
    @POST
    @Transactional
    public Response save() {
        Estate estate = visit.estate();
        boolean hadTurn = estate.hosting().hasHadTurn(visit.heir()) && estate.phase() == Phase.VALUING;
        if (hadTurn || estate.phase() == Phase.FINAL) {
            // A refusal would make the script try again for ever, and these answers can never count.
            return Json.answer(200, Map.of("saved", Map.of(), "refused", Map.of(), "stored", Map.of(), "open", false));
        }
        Person heir = visit.answeringHeir();
        Form form = visit.form();
        List<ListedLot> lots = items.lotsAbout(heir.estateId(), form.idsAfter("value-"));
        Map<UUID, Drafts.Standing> standings = drafts.save(heir, SentAnswers.fromScript(form, lots));
        Map<UUID, String> conflicts = standings.values().stream().anyMatch(Drafts.Standing::inConflict)
                ? ConflictView.sentences(estate, drafts.of(heir), lots)
                : Map.of();
        Map<UUID, String> saved = new HashMap<>();
        Map<UUID, String> refused = new HashMap<>();
        Map<UUID, Map<String, Object>> stored = new HashMap<>();
        standings.forEach((question, standing) -> {
            Message refusal = standing.refusal();
            if (refusal != null) {
                refused.put(question, Words.say(refusal));
            } else if (!standing.inConflict()) {
                saved.put(question, standing.typed());
            }
            stored.put(
                    question,
                    Map.of(
                            "typed",
                            standing.typed(),
                            "revision",
                            standing.revision(),
                            "conflict",
                            conflicts.getOrDefault(question, "")));
        });
        Map<String, Object> reply = new HashMap<>(
                Map.of("saved", saved, "refused", refused, "stored", stored, "open", estate.phase() == Phase.VALUING));
        // Working out the next step reads the whole list, so it is done only for a page that shows it, or has to now.
        if (form.has("next") || !conflicts.isEmpty()) {
            reply.put("next", visit.nextStep());
        }
        return Json.answer(200, reply);
    }
}
