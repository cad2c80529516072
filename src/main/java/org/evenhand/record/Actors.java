package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Follows who acts: each kind of event has its roles, and nobody changes sides in the course of a history. */
final class Actors {
    /** A mediator who is also an heir can cease to be one, and the other way round, so both count as one side. */
    private enum Side {
        MEDIATOR,
        HEIR,
        AUDITOR
    }

    private enum Role {
        MEDIATOR,
        MEDIATING_HEIR,
        HEIR,
        AUDITOR,
        SYSTEM
    }

    private static final Map<String, Role> ROLES = Map.of(
            "mediator", Role.MEDIATOR,
            "mediating-heir", Role.MEDIATING_HEIR,
            "heir", Role.HEIR,
            "auditor", Role.AUDITOR,
            "system", Role.SYSTEM);

    /** By the id as it is written, since the data that names a new person is not checked for its shape. */
    private final Map<String, Side> sides = new HashMap<>();

    void follow(Step step) {
        UUID id = step.event().actor().id();
        Role role = ROLES.get(step.event().actor().role());
        if (role == null || (role == Role.SYSTEM) != (id == null)) {
            throw new Mismatch("verify_actor_unknown", step.event().seq());
        }
        step.require(mayAct(step.kind()).contains(role), "verify_actor");
        if (id != null) {
            Side side = side(role);
            step.require(
                    side != Side.MEDIATOR || step.event().seq() == 1 || sides.containsKey(id.toString()),
                    "verify_actor");
            place(step, id.toString(), side);
        }
        if (step.kind() == Kind.PERSON_ADDED) {
            JsonNode person = step.event().data().path("after");
            if (person.path("id").isTextual()) {
                boolean auditor = "auditor".equals(person.path("role").textValue());
                place(step, person.path("id").textValue(), auditor ? Side.AUDITOR : Side.HEIR);
            }
        }
    }

    /** The mediator may be among the heirs; the auditor is neither. */
    void admit(Step step, Round round) {
        for (Round.Heir heir : round.heirs()) {
            if (sides.get(heir.id().toString()) != Side.MEDIATOR) {
                place(step, heir.id().toString(), Side.HEIR);
            }
        }
        round.auditor().ifPresent(auditor -> place(step, auditor.toString(), Side.AUDITOR));
    }

    private void place(Step step, String id, Side side) {
        step.require(sides.computeIfAbsent(id, unknown -> side) == side, "verify_actor_role");
    }

    private static Side side(Role role) {
        return role == Role.HEIR ? Side.HEIR : role == Role.AUDITOR ? Side.AUDITOR : Side.MEDIATOR;
    }

    private static Set<Role> mayAct(Kind kind) {
        return switch (kind) {
            case ACCESS_LINK_MAILED,
                    ACCESS_LINK_RECOVERED,
                    DIVISION_STARTED,
                    DIVISION_FINISHED,
                    DIVISION_FAILED,
                    REVIEW_ADJUSTED -> EnumSet.of(Role.SYSTEM);
            case ITEM_FLAGGED,
                    ITEM_ASKED,
                    VALUATION_SEALED,
                    REVIEW_ACCEPTED,
                    REVIEW_OBJECTED,
                    REVIEW_AGREED,
                    REVIEW_DECLINED,
                    VALUES_AUDITOR_TRUSTED -> EnumSet.of(Role.HEIR, Role.MEDIATING_HEIR);
            case ACCESS_CLAIMED, ACCESS_LINK_MADE, ACCESS_EMAIL_SET -> EnumSet.complementOf(EnumSet.of(Role.SYSTEM));
            case VALUATION_REMINDED -> EnumSet.of(Role.MEDIATOR, Role.MEDIATING_HEIR, Role.SYSTEM);
            case VALUES_OPENED -> EnumSet.of(Role.AUDITOR, Role.HEIR, Role.MEDIATING_HEIR);
            case REVIEW_PROPOSED, REVIEW_WITHDRAWN, HANDOVER_TICKED, HANDOVER_UNTICKED ->
                EnumSet.of(Role.MEDIATOR, Role.MEDIATING_HEIR, Role.HEIR);
            default -> EnumSet.of(Role.MEDIATOR, Role.MEDIATING_HEIR);
        };
    }
}
