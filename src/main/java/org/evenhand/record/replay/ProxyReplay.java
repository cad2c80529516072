package org.evenhand.record.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Event;
import org.evenhand.record.third.AccessFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.record.third.frame.Who;

/** Follows who may act for whom, and refuses an act by anyone else. */
public final class ProxyReplay {
    /** One person who took it on to act for one heir. */
    public record Acting(String proxy, String heir, String ground) {}

    private record Standing(ProxyFact.Named named, boolean byTheHeir, boolean accepted) {}

    private final Actors actors;
    private final HostOrder order;
    private final Map<UUID, Standing> byHeir = new HashMap<>();
    private final Map<UUID, String> names = new HashMap<>();
    private final List<ProxyFact.Named> everAccepted = new ArrayList<>();

    /** By heir. Unlike the seals that count, these outlast a reopening of the list. */
    private final Map<UUID, String> sealsOfLastRound = new HashMap<>();

    private final Set<UUID> heirsOfLastRound = new HashSet<>();

    ProxyReplay(Actors actors, HostOrder order) {
        this.actors = actors;
        this.order = order;
    }

    /** Oldest first, with those that have ended. */
    public List<Acting> all() {
        return everAccepted.stream()
                .map(named -> new Acting(named.name(), names.getOrDefault(named.heir(), ""), named.ground()))
                .distinct()
                .toList();
    }

    void follow(Step step, Class<? extends Fact> kind) {
        step.through().ifPresent(proxy -> {
            Event.Actor heir = step.event().actor();
            Standing standing = byHeir.get(heir.id());
            boolean onlyInPerson = ProxyFact.class.isAssignableFrom(kind)
                    || AccessFact.class.isAssignableFrom(kind)
                    || kind == ValuesFact.Opened.class;
            step.require(
                    standing != null
                            && standing.accepted()
                            && !onlyInPerson
                            && heir.role().equals("heir")
                            && mayAct(standing, proxy),
                    "verify_standing");
        });
    }

    private boolean mayAct(Standing standing, Event.Actor proxy) {
        UUID id = standing.named().person();
        return id.equals(proxy.id())
                && actors.hasRole(id, proxy.role())
                && !actors.seesTotals(id, proxy.role())
                && (standing.byTheHeir()
                        || !actors.hasActedInPerson(standing.named().heir()))
                && (!inherits(proxy) || sealsOfLastRound.containsKey(id));
    }

    private boolean inherits(Event.Actor person) {
        return Who.HEIR.includes(person.role()) || heirsOfLastRound.contains(person.id());
    }

    void know(UUID person, String name) {
        names.put(person, name);
    }

    void open(Round round) {
        sealsOfLastRound.clear();
        heirsOfLastRound.clear();
        round.heirs().forEach(heir -> heirsOfLastRound.add(heir.id()));
    }

    void seal(UUID heir, String commitment) {
        sealsOfLastRound.put(heir, commitment);
    }

    void name(Step step, ProxyFact.Named named) {
        boolean byTheHeir = named.heir().equals(step.event().actor().id());
        step.require(
                actors.isPlainHeir(named.heir())
                        && !named.heir().equals(named.person())
                        && !byHeir.containsKey(named.heir()),
                "verify_sequence");
        step.require(
                byTheHeir || (step.isByMediator() && !actors.hasActedInPerson(named.heir())), "verify_proxy_consent");
        actors.admitProxy(named.person());
        byHeir.put(named.heir(), new Standing(named, byTheHeir, false));
    }

    void accept(Step step, UUID heir) {
        Standing standing = step.after(byHeir.get(heir));
        Event.Actor proxy = step.event().actor();
        step.require(!standing.accepted() && mayAct(standing, proxy), "verify_standing");
        UUID id = standing.named().person();
        if (inherits(proxy)) {
            order.bind(step, id, step.after(sealsOfLastRound.get(id)));
        }
        byHeir.put(heir, new Standing(standing.named(), standing.byTheHeir(), true));
        everAccepted.add(standing.named());
    }

    void end(Step step, ProxyFact.Ended ended) {
        step.require(
                step.after(byHeir.remove(ended.heir())).named().person().equals(ended.person()), "verify_sequence");
        UUID actor = step.event().actor().id();
        step.require(
                actor == null || step.isByMediator() || actor.equals(ended.heir()) || actor.equals(ended.person()),
                "verify_actor");
    }

    /** Standing was given to, and by, whoever held the links then. */
    void changeHolder(UUID person) {
        byHeir.values()
                .removeIf(standing -> standing.named().heir().equals(person)
                        || standing.named().person().equals(person));
    }
}
