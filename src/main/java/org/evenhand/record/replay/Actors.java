package org.evenhand.record.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.frame.Preamble;
import org.evenhand.record.third.frame.Who;

/** Follows who acts: each kind of event has its roles, and nobody changes sides in the course of a history. */
final class Actors {
    /** A mediator who is also an heir can cease to be one, and the other way round, so both count as one side. */
    private enum Side {
        MEDIATOR,
        HEIR,
        AUDITOR,
        RECIPIENT
    }

    /** By role. The system is on no side, and has no id. */
    private static final Map<String, Side> SIDES = Map.of(
            "mediator",
            Side.MEDIATOR,
            "mediating-heir",
            Side.MEDIATOR,
            "heir",
            Side.HEIR,
            "auditor",
            Side.AUDITOR,
            "recipient",
            Side.RECIPIENT);

    private final Map<UUID, Side> sides = new HashMap<>();
    private final Set<UUID> acted = new HashSet<>();

    void follow(Step step, Who mayAct) {
        UUID id = step.event().actor().id();
        String role = step.event().actor().role();
        Side side = SIDES.get(role);
        step.require(id == null ? Who.SYSTEM.includes(role) : side != null, "verify_actor_unknown");
        step.require(mayAct.includes(role), "verify_actor");
        // Standing to act for someone is given by a decision, and this release knows no such kind.
        Preamble preamble = step.event().preamble();
        step.require(preamble == null || preamble.through() == null, "verify_standing");
        if (id != null && side != null) {
            step.require(side != Side.MEDIATOR || step.event().seq() == 1 || sides.containsKey(id), "verify_actor");
            step.require(side != Side.RECIPIENT || isRecipient(id), "verify_actor");
            place(step, id, side);
            acted.add(id);
        }
    }

    void add(Step step, PersonFact.Details person) {
        place(step, person.id(), person.role().equals("auditor") ? Side.AUDITOR : Side.HEIR);
    }

    void addRecipient(Step step, UUID id) {
        place(step, id, Side.RECIPIENT);
    }

    /** Someone who is new to the estate comes in as an auditor. */
    void admitReader(UUID id) {
        sides.putIfAbsent(id, Side.AUDITOR);
    }

    boolean isRecipient(UUID id) {
        return sides.get(id) == Side.RECIPIENT;
    }

    /** Whoever has done anything has joined. */
    boolean hasActed(UUID id) {
        return acted.contains(id);
    }

    /** The mediator may be among the heirs; the auditor is neither. */
    void admit(Step step, Round round) {
        for (Round.Heir heir : round.heirs()) {
            if (sides.get(heir.id()) != Side.MEDIATOR) {
                place(step, heir.id(), Side.HEIR);
            }
        }
        round.auditor().ifPresent(auditor -> place(step, auditor, Side.AUDITOR));
    }

    private void place(Step step, UUID id, Side side) {
        step.require(sides.computeIfAbsent(id, unknown -> side) == side, "verify_actor_role");
    }
}
