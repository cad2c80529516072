package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.platform.local.PublicAddress;

/** Makes links, and remembers what they start with, so that a page can say when that is no longer Evenhand's address. */
@ApplicationScoped
@Transactional
public class LinkAddresses {
    private final PublicAddress site;
    private final Estates estates;
    private final EstateChanges changes;

    LinkAddresses(PublicAddress site, Estates estates, EstateChanges changes) {
        this.site = site;
        this.estates = estates;
        this.changes = changes;
    }

    /** The caller holds the estate's lock. */
    String link(UUID estateId, String path) {
        String address = site.url();
        changes.addLinkAddress(estateId, address);
        return address + path;
    }

    /** For the mediator, who is at the computer for as long as links work only there. */
    public String ownLink(String path) {
        return site.url() + path;
    }

    public String current() {
        return site.url();
    }

    public List<String> outdated(Estate estate) {
        String current = current();
        return estate.hosting().linkAddresses().stream()
                .filter(address -> !address.equals(current) && !estate.sample())
                .toList();
    }

    /** @param seen the address that the mediator has passed on */
    public void everyoneWasTold(Person by, String seen) {
        Estate estate = estates.lockForMediator(by);
        Estates.requireSeen(seen, current());
        changes.keepOnlyLinkAddress(estate, seen);
    }
}
