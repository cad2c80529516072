package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Proxy;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.Role;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.platform.mail.LetterWriter;
import org.evenhand.platform.mail.MailTrouble;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Writes to an estate's people. A letter is a pair of texts, {@code mail_<name>_subject} and {@code _body}. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Post {
    private final Outbox outbox;
    private final LetterWriter writer;
    private final PublicAddress site;
    private final People people;

    Post(Outbox outbox, LetterWriter writer, PublicAddress site, People people) {
        this.writer = writer;
        this.outbox = outbox;
        this.site = site;
        this.people = people;
    }

    /** A proxy from outside gets it as the heir's copy. */
    public void tellEveryone(Estate estate, String letter, Object... arguments) {
        people.all(estate.id()).stream()
                .filter(person -> person.role() != Role.PROXY)
                .forEach(person -> tell(estate, person, letter, arguments));
    }

    public void tellMediators(Estate estate, String letter, Object... arguments) {
        people.mediators(estate.id()).forEach(mediator -> tell(estate, mediator, letter, arguments));
    }

    /** News with nothing secret in it, so it may go to an address that the mediator gave. False if it cannot be mailed. */
    public boolean tell(Estate estate, Person person, String letter, Object... arguments) {
        return sendNews(estate, person, letter, List.of(body(letter, arguments)));
    }

    /** The same, with a paragraph on the last day for sealing if there is one. */
    public boolean tellWithDeadline(Estate estate, Person person, String letter, Object... arguments) {
        LocalDate deadline = estate.deadline();
        return deadline == null
                ? tell(estate, person, letter, arguments)
                : sendNews(
                        estate,
                        person,
                        letter,
                        List.of(body(letter, arguments), Message.of("deadline_line", deadline, estate.zone())));
    }

    /** A letter whose link lets its reader in. The caller chooses the address with care. */
    public boolean sendLink(Estate estate, Person person, String address, String letter, Object... arguments) {
        return send(estate, person, address, letter, List.of(body(letter, arguments)), null);
    }

    /** Whether it was mailed. What became of it is kept under the person's seat, which a new invitation replaces. */
    public boolean sendInvitation(Estate estate, Person person, Person by, String link) {
        return send(
                estate,
                person.name(),
                new LetterWriter.Recipient(person.email(), person.language().orElseGet(() -> people.languageOf(by))),
                "invitation",
                List.of(body("invitation", by.name(), estate.name(), link)),
                person.seat());
    }

    /** Whether it was mailed. */
    public boolean sendLeftoverLink(
            Estate estate, Receiver recipient, LetterWriter.Recipient reader, Person by, String link) {
        return send(
                estate,
                recipient.name(),
                reader,
                "leftovers",
                List.of(body("leftovers", by.name(), estate.name(), link)),
                null);
    }

    /** By the id of each person who has not joined, and whose invitation has not gone out. */
    @Transactional
    public Map<UUID, MailTrouble> undeliveredInvitations(List<Person> everyone) {
        List<Person> awaited = everyone.stream()
                .filter(person -> person.invited() && !person.joined())
                .toList();
        if (awaited.isEmpty()) {
            return Map.of();
        }
        Map<UUID, MailTrouble> bySeat = outbox.troubles(awaited.get(0).estateId());
        Map<UUID, MailTrouble> byPerson = new HashMap<>();
        awaited.forEach(person -> byPerson.compute(person.id(), (id, none) -> bySeat.get(person.seat())));
        return byPerson;
    }

    private static Message body(String letter, Object... arguments) {
        return Message.of("mail_" + letter + "_body", arguments);
    }

    private boolean sendNews(Estate estate, Person person, String letter, List<Message> news) {
        List<Message> paragraphs = new ArrayList<>(news);
        paragraphs.add(Message.of("mail_footer", site.url() + "/estates/" + estate.id()));
        boolean toProxy = Optional.ofNullable(person.proxy())
                .filter(Proxy::accepted)
                .flatMap(proxy -> people.find(proxy.person()))
                .map(proxy -> send(
                        estate,
                        proxy,
                        addressOf(proxy),
                        letter,
                        Stream.concat(Stream.of(Message.of("mail_as_proxy", person.name())), paragraphs.stream())
                                .toList(),
                        null))
                .orElse(false);
        return send(estate, person, addressOf(person), letter, paragraphs, null) || toProxy;
    }

    private static String addressOf(Person person) {
        return person.ownEmail().isEmpty() ? person.email() : person.ownEmail();
    }

    private boolean send(
            Estate estate, Person person, String address, String letter, List<Message> body, @Nullable UUID about) {
        return send(
                estate,
                person.name(),
                new LetterWriter.Recipient(address, people.languageOf(person)),
                letter,
                body,
                about);
    }

    private boolean send(
            Estate estate,
            String name,
            LetterWriter.Recipient reader,
            String letter,
            List<Message> body,
            @Nullable UUID about) {
        if (reader.address().isEmpty() || estate.sample() || !outbox.configured()) {
            return false;
        }
        writer.send(
                estate.id(),
                reader,
                Message.of("mail_" + letter + "_subject", estate.name()),
                Stream.of(
                                List.of(Message.of("mail_greeting", name)),
                                body,
                                PublicAddress.isThisComputer(site.url())
                                        ? List.of(Message.of("mail_only_there"))
                                        : List.<Message>of())
                        .flatMap(List::stream)
                        .toList(),
                about);
        return true;
    }
}
