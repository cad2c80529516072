package org.evenhand.record.replay;

import java.util.UUID;
import java.util.function.Consumer;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.RecipientFact;
import org.evenhand.record.third.frame.RoleProceedings;

/** Applies one event that gives someone a part in the estate, or takes it away. */
record RoleReplay(Step step, Actors actors, ProxyReplay proxies, HostOrder hosts, Consumer<UUID> changeOfHolder)
        implements RoleProceedings {
    @Override
    public void add(PersonFact.Added added) {
        actors.add(step, added.after());
        proxies.know(added.after().id(), added.name());
    }

    @Override
    public void addRecipient(RecipientFact.Added added) {
        actors.addRecipient(step, added.person());
    }

    @Override
    public void nameHosts(HostFact.Named named) {
        hosts.name(step, named);
    }

    @Override
    public void appoint(OrganiserFact.Added added) {
        actors.appoint(step, added);
    }

    @Override
    public void dismiss(OrganiserFact.Removed removed) {
        actors.dismiss(step, removed.person());
    }

    @Override
    public void letHeirsAdd(boolean allowed) {
        actors.letHeirsAdd(allowed);
    }

    @Override
    public void nameProxy(ProxyFact.Named named) {
        proxies.name(step, named);
    }

    @Override
    public void acceptAsProxy(ProxyFact.Accepted accepted) {
        proxies.accept(step, accepted.heir());
    }

    /** An heir who has no link of their own is left with no holder at all. */
    @Override
    public void endProxy(ProxyFact.Ended ended) {
        proxies.end(step, ended);
        if (!actors.hasActedInPerson(ended.heir())) {
            changeOfHolder.accept(ended.heir());
        }
    }
}
