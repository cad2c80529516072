package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.FrozenTerms;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;
import org.evenhand.record.Link;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.text.Message;

/** The only two ways to other people's values and limits: the division, and a logged opening after Final. */
@ApplicationScoped
@Transactional
public class Vault {
    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final FrozenTerms frozenTerms;
    private final LaterOpenings laterOpenings;

    Vault(Estates estates, People people, Trail trail, FrozenTerms frozenTerms, LaterOpenings laterOpenings) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.frozenTerms = frozenTerms;
        this.laterOpenings = laterOpenings;
    }

    /** @throws Refusal if the heirs, items or rules are no longer those that were frozen */
    public Closing closing(Estate estate) {
        List<Person> heirs = frozenTerms.of(estate).heirs();
        Map<UUID, String> commitments =
                StoredSeal.in(estate).stream().collect(Collectors.toMap(seal -> seal.heirId, seal -> seal.commitment));
        Basis silence = Basis.valueOf(estate.rules().silence().name());
        return new Closing(
                estate.fingerprint(),
                heirs.stream()
                        .map(heir -> new Closing.Entry(
                                heir.id(),
                                heir.name(),
                                commitments.containsKey(heir.id()) ? Basis.SEALED : silence,
                                commitments.get(heir.id())))
                        .toList());
    }

    /** For the division, which logs that it has started. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Search search(Estate estate, Closing closing) {
        return DivisionRules.of(estate)
                .search(
                        frozenTerms.of(estate),
                        closing,
                        StoredSeal.in(estate).stream().map(StoredSeal::content).toList());
    }

    /** Why this person may not open the sealed values, or empty if they may. */
    public Optional<Message> whyShut(Estate estate, Person person) {
        if (person.through() != null) {
            return Optional.of(Message.of("values_shut_proxy"));
        }
        Optional<Message> byRule = whyShutByRule(estate, person);
        if (byRule.isEmpty() || !laterOpenings.opensTo(estate, person)) {
            return byRule;
        }
        return estate.phase() == Phase.FINAL ? Optional.empty() : Optional.of(Message.of("values_shut_early"));
    }

    private Optional<Message> whyShutByRule(Estate estate, Person person) {
        Confidentiality rule = estate.rules().disclosure();
        boolean auditor = person.isAuditorByRule();
        if (rule == Confidentiality.NOBODY
                || !(auditor || (rule == Confidentiality.HEIRS && person.role().inherits()))) {
            return Optional.of(Message.of("values_shut_rule"));
        }
        if (estate.phase() != Phase.FINAL) {
            return Optional.of(Message.of("values_shut_early"));
        }
        if (auditor && !trustedByAll(estate, person)) {
            return Optional.of(Message.of("values_shut_untrusted"));
        }
        if (!auditor && (person.reinvited() || StoredSeal.own(estate, person).isEmpty() || addedLate(estate, person))) {
            return Optional.of(Message.of("values_shut_reinvited"));
        }
        return Optional.empty();
    }

    /** The opening is logged in the same transaction. */
    public OpenedSeals open(Person by) {
        Estate estate = estates.lockFor(by);
        NotAllowed.unless(whyShut(estate, by).isEmpty());
        trail.append(estate.id(), by.actor(), new ValuesFact.Opened());
        return opened(estate);
    }

    /** For a form that comes again, whose first sending logged the opening. */
    public OpenedSeals openAgain(Person by) {
        Estate estate = estates.lockFor(by);
        NotAllowed.unless(whyShut(estate, by).isEmpty()
                && trail.links(estate.id(), ValuesFact.Opened.class).stream()
                        .anyMatch(link -> link.event()
                                .at("/actor/id")
                                .asText()
                                .equals(by.id().toString())));
        return opened(estate);
    }

    private OpenedSeals opened(Estate estate) {
        List<UUID> order = people.heirs(estate.id()).stream().map(Person::id).toList();
        return new OpenedSeals(
                estate,
                StoredSeal.in(estate).stream()
                        .sorted(Comparator.comparing(seal -> order.indexOf(seal.heirId)))
                        .toList(),
                estate.hosting().people().isEmpty() && estate.hosting().acting().isEmpty()
                        ? List.of()
                        : StoredSeal.list(
                                "estateId = ?1 and round < ?2 order by round, sealedAt", estate.id(), estate.round()));
    }

    public boolean trustedByAll(Estate estate, Person auditor) {
        return StoredSeal.in(estate).stream().allMatch(seal -> auditor.seat().equals(seal.auditorSeat));
    }

    /** The auditor, if they came in by a new invitation and this heir has yet to say that it is really them. */
    public Optional<Person> auditorAwaitingTrust(Estate estate, Person heir) {
        return people.auditor(estate.id())
                .filter(Person::joined)
                .filter(auditor -> StoredSeal.own(estate, heir)
                        .filter(seal -> !auditor.seat().equals(seal.auditorSeat))
                        .isPresent());
    }

    /** @param seen the {@link Person#seatStamp} of the holder whom the heir was asked about */
    public void trustAuditor(Person heir, String seen) {
        Estate estate = estates.lockForHeir(heir);
        auditorAwaitingTrust(estate, heir).ifPresent(auditor -> {
            Estates.requireSeen(seen, auditor.seatStamp());
            StoredSeal.own(estate, heir).orElseThrow().auditorSeat = auditor.seat();
            trail.append(estate.id(), heir.actor(), new ValuesFact.AuditorTrusted(auditor.id(), auditor.name()));
        });
    }

    /**
     * Whether the heir was missing from the first round. They cannot open the values, because a mediator could otherwise reopen
     * the list, remove an heir, add them again and keep that new invitation.
     */
    private boolean addedLate(Estate estate, Person heir) {
        return trail.links(estate.id(), ValuationFact.Opened.class).stream()
                .map(Link::event)
                .limit(1)
                .noneMatch(first -> first.at("/data/terms/heirs")
                        .findValuesAsText("id")
                        .contains(heir.id().toString()));
    }
}
