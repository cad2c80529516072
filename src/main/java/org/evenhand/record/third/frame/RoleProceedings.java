package org.evenhand.record.third.frame;

import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.RecipientFact;

/** The part of a replay that keeps who has which part in the estate. */
public interface RoleProceedings {
    void add(PersonFact.Added added);

    void addRecipient(RecipientFact.Added added);

    void nameHosts(HostFact.Named named);

    void appoint(OrganiserFact.Added added);

    void dismiss(OrganiserFact.Removed removed);

    void letHeirsAdd(boolean allowed);

    void nameProxy(ProxyFact.Named named);

    void acceptAsProxy(ProxyFact.Accepted accepted);

    void endProxy(ProxyFact.Ended ended);
}
