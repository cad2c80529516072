package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.evenhand.audit.Author;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.record.third.ProxyFact;

/** Ends a person's standing to act for an heir. The caller holds the estate's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ProxyEndings {
    private final Estates estates;
    private final Trail trail;
    private final Post post;

    ProxyEndings(Estates estates, Trail trail, Post post) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
    }

    /** For someone who leaves, or whose link changes hands: that of their proxy, and their own for others. */
    void endAllAround(Person person) {
        for (StoredPerson heir : StoredPerson.in(person.estateId())) {
            if (heir.id.equals(person.id()) || person.id().equals(heir.proxyId)) {
                end(heir, Author.SYSTEM);
            }
        }
    }

    /** If the heir has no link of their own, whoever comes next must not see what this proxy typed. */
    void end(StoredPerson heir, Author by) {
        UUID proxyId = heir.proxyId;
        if (proxyId == null) {
            return;
        }
        Estate estate = estates.find(heir.estateId).orElseThrow(Gone::new);
        StoredPerson proxy = StoredPerson.of(estate.id(), proxyId);
        trail.append(estate.id(), by, new ProxyFact.Ended(heir.id, proxyId));
        heir.proxyId = null;
        heir.proxyGround = "";
        heir.proxyAccepted = false;
        post.tellEveryone(estate, "proxy_ended", proxy.name, heir.name);
        if (!heir.snapshot().everJoinedInPerson()) {
            heir.emptySeat();
        }
        if (proxy.role == Role.PROXY) {
            post.tell(estate, proxy.snapshot(), "proxy_ended", proxy.name, heir.name);
            if (StoredPerson.in(estate.id()).stream().noneMatch(other -> proxyId.equals(other.proxyId))) {
                proxy.emptySeat();
                proxy.dismissed = true;
            }
        }
    }
}
