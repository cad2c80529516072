package org.evenhand.valuation;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Canonical;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.rule.KeptAnswers;
import org.evenhand.record.third.rule.SealedWishes;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/**
 * Heirs who can reach the server seal before the others can answer, and only once. So reading the database gains them nothing.
 * Heirs who have acted for another heir also seal only once.
 */
@ApplicationScoped
@Transactional
public class FirstSeals {
    private final Estates estates;
    private final EstateChanges changes;
    private final People people;
    private final Trail trail;
    private final Post post;

    FirstSeals(Estates estates, EstateChanges changes, People people, Trail trail, Post post) {
        this.estates = estates;
        this.changes = changes;
        this.people = people;
        this.trail = trail;
        this.post = post;
    }

    /**
     * What an heir who seals only once is bound by in this round.
     *
     * @param seat that of the holder who gave those answers, who alone may see them
     */
    public record Earlier(KeptAnswers answers, RoundTerms terms, UUID seat) {}

    /** Why this heir's draft takes no answers now, or empty if it does. */
    public Optional<Message> whyNot(Estate estate, Person heir) {
        Hosting hosting = estate.hosting();
        if (hosting.people().isEmpty() && !hosting.sealsOnce(heir)) {
            return Optional.empty();
        }
        if (hosting.includes(heir)) {
            boolean bound = estate.phase() == Phase.VALUING && hosting.hasHadTurn(heir);
            return bound || earlier(estate, heir).isPresent()
                    ? Optional.of(Message.of("host_cannot_change"))
                    : Optional.empty();
        }
        List<Person> first =
                estate.phase() == Phase.LISTING ? hosting.heirsAmong(people.all(estate.id())) : awaited(estate);
        if (first.isEmpty()) {
            return hosting.sealsOnce(heir) ? Optional.of(Message.of("proxy_cannot_change")) : Optional.empty();
        }
        return Optional.of(Message.of(
                "host_wait_refused",
                Message.list(first.stream().map(Person::name).toList())));
    }

    public List<Person> awaited(Estate estate) {
        List<UUID> ids = estate.hosting().awaited();
        return ids.isEmpty()
                ? List.of()
                : people.heirs(estate.id()).stream()
                        .filter(heir -> ids.contains(heir.id()))
                        .toList();
    }

    /** Empty for any other heir, and for one who had no turn in an earlier round. */
    public Optional<Earlier> earlier(Estate estate, Person heir) {
        if (!estate.hosting().sealsOnce(heir) || estate.round() < 2) {
            return Optional.empty();
        }
        Map<Integer, StoredSeal> seals = StoredSeal.<StoredSeal>list("heirId", heir.id()).stream()
                .collect(Collectors.toMap(seal -> seal.round, seal -> seal));
        KeptAnswers answers = new KeptAnswers(heir.id());
        RoundTerms terms = null;
        UUID seat = null;
        for (Logged<Fact> logged :
                trail.<Fact>facts(estate.id(), List.of(ValuationFact.Opened.class, HostFact.PassedOver.class))) {
            if (logged.fact() instanceof ValuationFact.Opened opened) {
                terms = Canonical.read(Canonical.bytes(opened.terms()), RoundTerms.class);
                StoredSeal seal = seals.get(terms.round());
                if (seal != null && terms.round() < estate.round()) {
                    answers.add(terms, (SealedWishes) DivisionRules.of(estate).opening(seal.content()));
                    seat = seal.seat;
                }
            } else if (logged.fact() instanceof HostFact.PassedOver passed
                    && passed.person().equals(heir.id())
                    && terms != null) {
                answers.passOver(terms);
            }
        }
        return answers.isEmpty() || terms == null
                ? Optional.empty()
                : Optional.of(new Earlier(answers, terms, Objects.requireNonNullElse(seat, heir.seat())));
    }

    /** The receipts of this round's first seals, by name. Whoever holds one can show that a seal was replaced. */
    public Map<String, String> receipts(Estate estate) {
        Map<String, String> codes = new LinkedHashMap<>();
        if (!estate.hosting().people().isEmpty()) {
            Set<String> hosts =
                    estate.hosting().people().stream().map(UUID::toString).collect(Collectors.toSet());
            for (Link link : trail.links(estate.id(), ValuationFact.Sealed.class)) {
                JsonNode event = link.event();
                if (hosts.contains(event.at("/actor/id").asText())
                        && event.at("/data/fingerprint").asText().equals(estate.fingerprint())) {
                    codes.put(
                            event.at("/actor/name").asText(),
                            Receipt.of(event.path("seq").asInt(), link.hash()).code());
                }
            }
        }
        return codes;
    }

    /** Lets the others begin although this heir has not sealed. The mediator cannot do that to themselves. */
    public void passOver(Person by, UUID heirId) {
        Estate estate = estates.lockForMediator(by, Phase.VALUING);
        Person heir = people.get(estate.id(), heirId);
        if (heir.id().equals(by.id()) || !estate.hosting().awaited().contains(heirId)) {
            throw new Refusal("host_not_awaited", heir.name());
        }
        post.tell(estate, heir, "passed_over", by.name());
        endTurn(estate, heir, trail.append(estate.id(), by.actor(), new HostFact.PassedOver(heirId, heir.name())));
    }

    /** After each seal, under the estate's lock. */
    void noteSeal(Estate estate, Person heir, Receipt receipt) {
        if (estate.hosting().actingAwaited().contains(heir.id())) {
            changes.stopAwaitingActing(estate, heir.id());
        }
        if (estate.hosting().includes(heir)) {
            endTurn(estate, heir, receipt);
        }
    }

    /** After the last of them, the others are told that they can begin. */
    private void endTurn(Estate estate, Person host, Receipt receipt) {
        List<UUID> rest = estate.hosting().awaited().stream()
                .filter(id -> !id.equals(host.id()))
                .toList();
        changes.setHostsAwaited(estate, rest);
        if (rest.isEmpty()) {
            people.heirs(estate.id()).stream()
                    .filter(heir -> !estate.hosting().includes(heir))
                    .forEach(heir -> post.tellWithDeadline(estate, heir, "your_turn", receipt.code()));
        }
    }
}
