package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.platform.Settings;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.text.Texts;

/** Writes to an estate's people. A letter is a pair of texts, {@code mail_<name>_subject} and {@code _body}. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Post {
    private final Outbox outbox;
    private final Settings settings;
    private final People people;

    Post(Outbox outbox, Settings settings, People people) {
        this.outbox = outbox;
        this.settings = settings;
        this.people = people;
    }

    public void tellEveryone(Estate estate, String letter, Object... arguments) {
        people.all(estate.id()).forEach(person -> tell(estate, person, letter, arguments));
    }

    /** News with nothing secret in it, so it may go to an address that the mediator gave. False if it cannot be mailed. */
    public boolean tell(Estate estate, Person person, String letter, Object... arguments) {
        String address = person.ownEmail().isEmpty() ? person.email() : person.ownEmail();
        String footer = Texts.get("mail_footer", settings.publicUrl() + "/estates/" + estate.id());
        return send(
                estate, person, address, letter, Texts.get("mail_" + letter + "_body", arguments) + "\n\n" + footer);
    }

    /** A letter whose link lets its reader in. The caller chooses the address with care. */
    public boolean sendLink(Estate estate, Person person, String address, String letter, Object... arguments) {
        return send(estate, person, address, letter, Texts.get("mail_" + letter + "_body", arguments));
    }

    private boolean send(Estate estate, Person person, String address, String letter, String body) {
        if (address.isEmpty() || estate.sample() || !outbox.configured()) {
            return false;
        }
        outbox.send(
                estate.id(),
                address,
                Texts.get("mail_" + letter + "_subject", estate.name()),
                Texts.get("mail_greeting", person.name()) + "\n\n" + body + "\n");
        return true;
    }
}
