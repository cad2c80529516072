package org.evenhand.record.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.frame.Who;

/** Follows who acts: each kind of event has its roles, and nobody changes sides in the course of a history. */
final class Actors {
    /** A mediator who is also an heir can cease to be one, and the other way round, so both count as one side. */
    private enum Side {
        MEDIATOR,
        HEIR,
        AUDITOR,
        RECIPIENT,
        LISTER,
        PROXY,
        /** No role is on this side, so whoever is put here can do nothing more. */
        DISMISSED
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
            Side.RECIPIENT,
            "lister",
            Side.LISTER,
            "proxy",
            Side.PROXY);

    private final Map<UUID, Side> sides = new HashMap<>();
    private final Set<UUID> acted = new HashSet<>();
    private final Set<UUID> actedInPerson = new HashSet<>();
    private final Set<UUID> listingHeirs = new HashSet<>();

    /** By each co-executor, whether they are an heir. */
    private final Map<UUID, Boolean> coExecutors = new HashMap<>();

    private boolean heirsMayAdd;

    void follow(Step step, Who mayAct) {
        UUID id = step.event().actor().id();
        String role = step.event().actor().role();
        Side side = SIDES.get(role);
        step.require(id == null ? Who.SYSTEM.includes(role) : side != null, "verify_actor_unknown");
        step.require(mayAct.includes(role), "verify_actor");

        if (id != null && side != null) {
            boolean comesUnannounced =
                    side == Side.HEIR || side == Side.AUDITOR || step.event().seq() == 1;
            step.require(comesUnannounced || sides.containsKey(id), "verify_actor");
            step.require(side != Side.RECIPIENT || isRecipient(id), "verify_actor");
            place(step, id, side);
            step.require(side != Side.HEIR || mayList(id, mayAct), "verify_actor");
            acted.add(id);
            if (step.through().isEmpty()) {
                actedInPerson.add(id);
            }
        }
    }

    private boolean mayList(UUID heir, Who mayAct) {
        return (mayAct != Who.LISTER && mayAct != Who.CONTRIBUTOR)
                || listingHeirs.contains(heir)
                || (mayAct == Who.CONTRIBUTOR && heirsMayAdd);
    }

    void appoint(Step step, OrganiserFact.Added added) {
        UUID id = added.person();
        boolean heir = sides.get(id) == Side.HEIR;
        step.require((heir && !listingHeirs.contains(id)) || !sides.containsKey(id), "verify_actor_role");
        if (added.task() == OrganiserFact.Task.CO_EXECUTOR) {
            sides.put(id, Side.MEDIATOR);
            coExecutors.put(id, heir);
        } else if (heir) {
            listingHeirs.add(id);
        } else {
            sides.put(id, Side.LISTER);
        }
    }

    /** The one who began the estate cannot be removed. */
    void dismiss(Step step, UUID id) {
        Boolean inherits = coExecutors.remove(id);
        if (!listingHeirs.remove(id)) {
            step.require(inherits != null || sides.get(id) == Side.LISTER, "verify_sequence");
            sides.put(id, Boolean.TRUE.equals(inherits) ? Side.HEIR : Side.DISMISSED);
        }
    }

    void letHeirsAdd(boolean allowed) {
        heirsMayAdd = allowed;
    }

    /** Someone who is new to the estate comes in only to act for an heir. */
    void admitProxy(UUID id) {
        sides.putIfAbsent(id, Side.PROXY);
    }

    boolean isPlainHeir(UUID id) {
        return sides.get(id) == Side.HEIR;
    }

    boolean hasRole(UUID id, String role) {
        return sides.containsKey(id) && sides.get(id) == SIDES.get(role);
    }

    /** An auditor does, and so does the one who began the estate, unless they inherit. */
    boolean seesTotals(UUID id, String role) {
        return role.equals("auditor") || (role.equals("mediator") && !coExecutors.containsKey(id));
    }

    boolean hasActedInPerson(UUID id) {
        return actedInPerson.contains(id);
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
            if (sides.get(heir.id()) != Side.MEDIATOR || !coExecutors.getOrDefault(heir.id(), true)) {
                place(step, heir.id(), Side.HEIR);
            }
        }
        round.auditor().ifPresent(auditor -> place(step, auditor, Side.AUDITOR));
    }

    private void place(Step step, UUID id, Side side) {
        step.require(sides.computeIfAbsent(id, unknown -> side) == side, "verify_actor_role");
    }
}
