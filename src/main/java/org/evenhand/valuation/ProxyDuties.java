package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Proxies;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/**
 * Someone in the estate takes it on to act for an heir. They will see that heir's answers, so another heir can do it only
 * with a seal of their own, which then stands for good.
 */
@ApplicationScoped
@Transactional
public class ProxyDuties {
    private final Estates estates;
    private final EstateChanges changes;
    private final Proxies proxies;
    private final Seals seals;

    ProxyDuties(Estates estates, EstateChanges changes, Proxies proxies, Seals seals) {
        this.estates = estates;
        this.changes = changes;
        this.proxies = proxies;
        this.seals = seals;
    }

    /** Why this person cannot act for anyone now, or empty if they can. */
    public Optional<Message> whyNotYet(Estate estate, Person proxy) {
        if (!proxy.role().inherits()) {
            return Optional.empty();
        }
        Optional<Wishes> sealed = seals.own(estate, proxy);
        if (sealed.isEmpty()) {
            return Optional.of(Message.of("proxy_seal_first"));
        }
        boolean canStillSeal =
                estate.phase() == Phase.VALUING && !estate.hosting().sealsOnce(proxy);
        if (canStillSeal && sealed.get().takesSomething() && !sealed.get().equals(seals.ofDraft(estate, proxy))) {
            return Optional.of(Message.of("proxy_seal_again_first"));
        }
        return DivisionRules.of(estate).asksWhatMattersMost()
                ? Optional.empty()
                : Optional.of(Message.of("proxy_earlier_rule"));
    }

    /** @param seenGround the one that the page showed */
    public void accept(Person proxy, UUID heirId, String seenGround) {
        Estate estate = estates.lockFor(proxy);
        whyNotYet(estate, proxy).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        proxies.accept(proxy, heirId);
        Estates.requireSeen(seenGround, proxies.groundFor(estate, heirId));
        if (proxy.role().inherits()) {
            if (!estate.hosting().sealsOnce(proxy)) {
                // From now on each seal has to keep those before it, and this one is the first that binds.
                StoredSeal.delete("heirId = ?1 and round < ?2", proxy.id(), estate.round());
            }
            changes.addActing(estate, proxy.id());
        }
    }
}
