package org.evenhand.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Chains in which every hash is right, and an act is by the wrong person or about the wrong run. */
class VerifyActorsTest {
    private final Forgery record = new Forgery();
    private final List<UUID> heirs =
            record.terms().heirs().stream().map(heir -> heir.id()).toList();
    private final String heir = heirs.get(0).toString();

    @Test
    void anUnknownRole() {
        actor(Kind.ITEM_IMPORTED).put("role", "banana");
        failsAt(Kind.ITEM_IMPORTED, "verify_actor_unknown");
    }

    @Test
    void theSystemWithAnIdOrAPersonWithout() {
        actor(Kind.DIVISION_FINISHED).put("id", heir);
        failsAt(Kind.DIVISION_FINISHED, "verify_actor_unknown");

        actor(Kind.VALUATION_CLOSED).putNull("id");
        failsAt(Kind.VALUATION_CLOSED, "verify_actor_unknown");
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "ESTATE_CREATED",
                "PERSON_ADDED",
                "ITEM_IMPORTED",
                "VALUATION_OPENED",
                "VALUATION_CLOSED",
                "DIVISION_STARTED",
                "DIVISION_FINISHED",
                "REVIEW_SHARED",
                "ESTATE_FINALIZED",
                "VALUES_OPENED"
            })
    void anHeirInAnothersPlace(Kind kind) {
        actor(kind).put("id", heir).put("role", "heir");
        failsAt(kind, "verify_actor");
    }

    @Test
    void anHeirOrAStrangerWhoIsCalledTheMediator() {
        actor(Kind.ESTATE_FINALIZED).put("id", heir);
        failsAt(Kind.ESTATE_FINALIZED, "verify_actor_role");

        actor(Kind.VALUATION_CLOSED).put("id", UUID.randomUUID().toString());
        failsAt(Kind.VALUATION_CLOSED, "verify_actor");
    }

    @Test
    void anHeirWhoTakesOverEveryActOfTheMediator() {
        record.links().findParents("role").stream()
                .filter(actor -> actor.get("role").asText().equals("mediator"))
                .forEach(actor -> ((ObjectNode) actor).put("id", heir));

        record.rehashed().verify().failsWith("verify_actor_role", record.firstPlace(Kind.PERSON_ADDED));
    }

    @Test
    void theMediatorInThePlaceOfTheSystemOrOfAnHeir() {
        ObjectNode mediator = actor(Kind.ESTATE_CREATED);
        actor(Kind.REVIEW_ACCEPTED).setAll(mediator);
        failsAt(Kind.REVIEW_ACCEPTED, "verify_actor");

        actor(Kind.DIVISION_FINISHED).setAll(mediator);
        failsAt(Kind.DIVISION_FINISHED, "verify_actor");
    }

    @ParameterizedTest
    @EnumSource(names = {"REVIEW_AGREED", "REVIEW_DECLINED"})
    void anAnswerToAProposalByAnHeirWhoWasNotAsked(Kind answer) {
        var about = new Facts.About(UUID.randomUUID(), "A swap");
        var move = new Facts.Move(0, heirs.get(0), heirs.get(1));
        record.insertBefore(
                Kind.ESTATE_FINALIZED,
                Kind.REVIEW_PROPOSED,
                new Facts.Proposed(about.proposal(), List.of(move), about.name(), "Why not"));
        record.insertBefore(Kind.ESTATE_FINALIZED, heirs.get(2), answer, about);
        failsAt(answer, "verify_actor");
    }

    @ParameterizedTest
    @EnumSource(names = {"REVIEW_ACCEPTED", "REVIEW_OBJECTED"})
    void anAnswerAboutAnotherRun(Kind answer) {
        record.insertBefore(
                Kind.ESTATE_FINALIZED, heirs.get(0), answer, Map.of("run", UUID.randomUUID(), "reason", "Well"));
        failsAt(answer, "verify_run");
    }

    @Test
    void aResultOfAnotherRunThanTheOneThatStarted() {
        record.data(Kind.DIVISION_STARTED).put("run", UUID.randomUUID().toString());
        failsAt(Kind.DIVISION_FINISHED, "verify_run");
    }

    private ObjectNode actor(Kind kind) {
        return record.event(record.place(kind)).withObjectProperty("actor");
    }

    private void failsAt(Kind kind, String textKey) {
        record.rehashed().verify().failsWith(textKey, record.place(kind));
    }
}
