package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Names the person who acts for an heir. An heir who has ever joined decides that alone; for any other, the mediator does. */
@ApplicationScoped
@Transactional
public class Proxies {
    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final Post post;
    private final ProxyEndings endings;
    private final Clock clock;

    Proxies(Estates estates, People people, Trail trail, Post post, ProxyEndings endings, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.post = post;
        this.endings = endings;
        this.clock = clock;
    }

    /**
     * A choice as it was typed.
     *
     * @param person someone in the estate; null for someone new, who is called {@code name}
     */
    public record Choice(@Nullable UUID person, String name, String ground) {}

    /** Someone who took it on to act for an heir. */
    public record Acting(UUID heir, String proxy, String ground, boolean ended) {}

    /** An auditor sees the totals after Final. Someone who has yet to join could be anyone who holds their invitation. */
    public static boolean canActFor(Person candidate, Person heir) {
        return !candidate.id().equals(heir.id())
                && !candidate.seesTotals()
                && candidate.role() != Role.AUDITOR
                && (candidate.joined() || !heir.everJoinedInPerson())
                && !candidate.onlyByProxy()
                && (candidate.joined() || candidate.proxy() == null);
    }

    public static boolean mayName(Person by, Person heir) {
        return by.through() == null
                && (heir.everJoinedInPerson()
                        ? by.id().equals(heir.id())
                        : by.role().mediates());
    }

    /** Returns the person who is named. The caller invites one who is new to the estate. */
    public Person name(Person by, UUID heirId, Choice choice) {
        Estate estate = estates.lockFor(by);
        Person heir = withoutProxy(estate, heirId);
        if (!mayName(by, heir)) {
            throw new Refusal("proxy_heir_decides", heir.name());
        }
        if (!heir.everJoinedInPerson() && !heirsOf(heir).isEmpty()) {
            throw new Refusal("proxy_is_named_already", heir.name());
        }
        String ground = checkedGround(choice);
        StoredPerson proxy = chosen(heir, choice);
        if (!proxy.isPersistent()) {
            proxy.invitedAt = clock.instant();
            proxy.persist();
        }
        StoredPerson stored = StoredPerson.of(estate.id(), heirId);
        if (!heir.everJoinedInPerson()) {
            // The mediator has seen the heir's invitations, which would lead to what the proxy types.
            stored.emptySeat();
        }
        stored.proxyId = proxy.id;
        stored.proxyGround = ground;
        trail.append(estate.id(), by.actor(), new ProxyFact.Named(heirId, proxy.id, proxy.name, ground));
        post.tellEveryone(estate, "proxy_named", by.name(), proxy.name, heir.name(), ground);
        return proxy.snapshot();
    }

    public void suggest(Person by, UUID heirId, Choice choice) {
        Estate estate = estates.lockForMediator(by);
        Person heir = withoutProxy(estate, heirId);
        String ground = checkedGround(choice);
        String name = chosen(heir, choice).name;
        trail.append(estate.id(), by.actor(), new ProxyFact.Suggested(heirId, choice.person(), name, ground));
        post.tell(estate, heir, "proxy_suggested", by.name(), name, ground);
    }

    /** By heir, the last one that they have not answered. */
    public Map<UUID, ProxyFact.Suggested> openSuggestions(UUID estateId) {
        Map<UUID, ProxyFact.Suggested> open = new LinkedHashMap<>();
        for (Logged<ProxyFact> logged : trail.<ProxyFact>facts(estateId, List.of(ProxyFact.class))) {
            if (logged.fact() instanceof ProxyFact.Suggested suggested) {
                open.put(suggested.heir(), suggested);
            } else if (logged.fact() instanceof ProxyFact.Named named) {
                open.remove(named.heir());
            } else if (logged.fact() instanceof ProxyFact.Declined) {
                open.remove(logged.actor().id());
            }
        }
        return open;
    }

    public void decline(Person heir) {
        Estate estate = estates.lockForHeir(heir);
        NotAllowed.unless(heir.through() == null);
        if (openSuggestions(estate.id()).containsKey(heir.id())) {
            trail.append(estate.id(), heir.actor(), new ProxyFact.Declined());
        }
    }

    /** For the features that know whether this person has joined, and has sealed if they must. They hold the lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void accept(Person proxy, UUID heirId) {
        StoredPerson heir = StoredPerson.of(proxy.estateId(), heirId);
        if (!proxy.id().equals(heir.proxyId) || proxy.through() != null) {
            throw new Refusal("proxy_not_yours");
        }
        if (proxy.seesTotals()) {
            throw new Refusal("proxy_sees_totals", proxy.name());
        }
        if (!heir.proxyAccepted) {
            heir.proxyAccepted = true;
            if (heir.joinedAt == null) {
                heir.joinedAt = clock.instant();
                heir.onlyByProxy = true;
            }
            trail.append(proxy.estateId(), proxy.actor(), new ProxyFact.Accepted(heirId));
        }
    }

    public String groundFor(Estate estate, UUID heirId) {
        return StoredPerson.of(estate.id(), heirId).proxyGround;
    }

    /** @param seen the id of the proxy whom the page showed */
    public void end(Person by, UUID heirId, String seen) {
        Estate estate = estates.lockFor(by);
        StoredPerson heir = StoredPerson.of(estate.id(), heirId);
        if (heir.proxyId != null) {
            if (!mayEnd(by, heir.snapshot())) {
                throw new Refusal("proxy_not_yours");
            }
            Estates.requireSeen(seen, String.valueOf(heir.proxyId));
            endings.end(heir, by.actor());
        }
    }

    public static boolean mayEnd(Person by, Person heir) {
        return by.through() == null && (by.role().mediates() || by.id().equals(heir.id()) || heir.hasNamed(by));
    }

    /** The heirs who have this person as their proxy, whether or not they have taken it on. */
    public List<Person> heirsOf(Person proxy) {
        return people.heirs(proxy.estateId()).stream()
                .filter(heir -> heir.hasNamed(proxy))
                .toList();
    }

    /** As it stood at Final, so that the agreement never changes. Oldest first. */
    public List<Acting> untilFinal(Estate estate) {
        Map<UUID, ProxyFact.Named> named = new HashMap<>();
        List<Acting> all = new ArrayList<>();
        for (Logged<Fact> logged :
                trail.<Fact>facts(estate.id(), List.of(ProxyFact.class, EstateFact.Finalized.class))) {
            if (logged.fact() instanceof EstateFact.Finalized) {
                break;
            }
            if (logged.fact() instanceof ProxyFact.Named naming) {
                named.put(naming.heir(), naming);
            } else if (logged.fact() instanceof ProxyFact.Accepted accepted) {
                ProxyFact.Named naming = Objects.requireNonNull(named.get(accepted.heir()));
                // Someone who is named again, as after a lost link, is not listed twice.
                all.remove(new Acting(naming.heir(), logged.actor().name(), naming.ground(), true));
                all.add(new Acting(naming.heir(), logged.actor().name(), naming.ground(), false));
            } else if (logged.fact() instanceof ProxyFact.Ended ended) {
                all.replaceAll(acting -> acting.heir().equals(ended.heir())
                        ? new Acting(acting.heir(), acting.proxy(), acting.ground(), true)
                        : acting);
            }
        }
        return all;
    }

    private Person withoutProxy(Estate estate, UUID heirId) {
        Person heir = people.get(estate.id(), heirId);
        if (heir.role() != Role.HEIR) {
            throw new Refusal("proxy_only_for_heirs", heir.name());
        }
        if (heir.proxy() != null) {
            throw new Refusal("proxy_exists", heir.name());
        }
        return heir;
    }

    private static String checkedGround(Choice choice) {
        Faults faults = new Faults();
        String ground = faults.name("ground", choice.ground());
        faults.refuseIfAny();
        return ground;
    }

    private static StoredPerson chosen(Person heir, Choice choice) {
        UUID id = choice.person();
        if (id == null) {
            return StoredPerson.joining(heir.estateId(), Role.PROXY, choice.name(), "");
        }
        return StoredPerson.in(heir.estateId()).stream()
                .filter(person -> person.id.equals(id) && canActFor(person.snapshot(), heir))
                .findFirst()
                .orElseThrow(() -> FieldRefusal.at("who", "proxy_not_possible"));
    }
}
