package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Recipients;
import org.evenhand.platform.mail.LetterWriter;
import org.evenhand.record.third.RecipientFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;

/** A recipient's link shows the leftovers and their own things. It starts no session, and leads nowhere else. */
@ApplicationScoped
@Transactional
public class LeftoverLinks {
    private final Estates estates;
    private final Recipients recipients;
    private final Trail trail;
    private final Post post;
    private final LinkAddresses addresses;

    LeftoverLinks(Estates estates, Recipients recipients, Trail trail, Post post, LinkAddresses addresses) {
        this.estates = estates;
        this.recipients = recipients;
        this.trail = trail;
        this.post = post;
        this.addresses = addresses;
    }

    /** @param mailedTo empty if it was not mailed */
    public record Made(String link, String mailedTo) {}

    /** Ends their earlier link. The address is used once, and not kept. */
    public Made make(Person by, UUID id, String typedEmail, Language language) {
        Estate estate = estates.lockForMediator(by);
        Receiver recipient = recipients.get(estate.id(), id);
        Faults faults = new Faults();
        String email = faults.optionalEmail("email", typedEmail);
        faults.refuseIfAny();
        String token = Tokens.random();
        recipients.setLink(estate.id(), id, Tokens.hash(token));
        String link = addresses.link(estate.id(), "/leftovers/" + token);
        boolean mailed =
                post.sendLeftoverLink(estate, recipient, new LetterWriter.Recipient(email, language), by, link);
        trail.append(estate.id(), by.actor(), new RecipientFact.LinkMade(id, recipient.name(), mailed));
        return new Made(link, mailed ? email : "");
    }

    public void end(Person by, UUID id) {
        Estate estate = estates.lockForMediator(by);
        if (recipients.hasLink(estate.id(), id)) {
            recipients.setLink(estate.id(), id, null);
            trail.append(
                    estate.id(),
                    by.actor(),
                    new RecipientFact.LinkEnded(
                            id, recipients.get(estate.id(), id).name()));
        }
    }

    public Optional<Recipients.Guest> holder(String token) {
        return recipients.withLink(Tokens.hash(token));
    }

    /** Locks the estate for an act through this link, which must still work. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Estate lockFor(String token) {
        return holder(token)
                .flatMap(guest -> estates.lock(guest.estateId()))
                .filter(locked -> holder(token).isPresent())
                .orElseThrow(Gone::new);
    }
}
