package org.evenhand.web.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.outcome.result.Moves;
import org.evenhand.record.Facts;
import org.evenhand.record.Link;
import org.evenhand.record.Terms;
import org.evenhand.record.first.FirstFacts;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.RecipientFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** The people and proposals that a history's events name by id, and each event as today's fact. */
final class Subjects {
    private final Map<String, String> people = new HashMap<>();
    private final Map<UUID, Message> proposals = new HashMap<>();
    /** By the hash of each event in a round under the first rule, that round's terms. */
    private final Map<String, Terms> firstRuleTerms = new HashMap<>();

    private final Map<UUID, List<UUID>> unasked = new HashMap<>();
    private final Set<String> recipients = new HashSet<>();

    /** Those whose last answer in the last review is an objection. */
    private final Set<String> objectors = new HashSet<>();

    /** By the hash of each event that handed out leftovers or handed things back, the terms of its round. */
    private final Map<String, JsonNode> termsOfSettlings = new HashMap<>();

    private final Map<String, Integer> entries = new HashMap<>();

    private final Set<String> hosts = new HashSet<>();
    private final Set<String> hostsWhoHadATurn = new HashSet<>();

    /** The hashes of the seals by which such an heir answered only for what was new. */
    private final Set<String> laterSeals = new HashSet<>();

    private final Set<String> actingHeirs = new HashSet<>();
    private final Map<String, String> groundByHeir = new HashMap<>();

    /** By the hash of each event that a proxy did, the ground on which they acted then. */
    private final Map<String, String> groundByEvent = new HashMap<>();

    private JsonNode latestTerms = MissingNode.getInstance();

    /** The same terms, if their round is under the first rule. */
    private @Nullable Terms underFirstRule;

    private record Portion(UUID lot, String name, int groupSize, int quantity, boolean whole) {
        Message nameOf(int copies) {
            if (whole) {
                return quantity == 1 ? Message.verbatim(name) : Message.of("item_several", quantity, name);
            }
            return Message.of("item_some_of", copies * groupSize, quantity, name);
        }
    }

    Subjects(List<Link> links) {
        links.forEach(this::add);
    }

    void add(Link link) {
        JsonNode data = link.event().path("data");
        people.put(
                link.event().at("/actor/id").asText(),
                link.event().at("/actor/name").asText());
        if (link.is(PersonFact.Added.class) || link.is(PersonFact.Changed.class)) {
            people.put(data.at("/after/id").asText(), data.path("name").asText());
        } else if (link.is(ValuesFact.Asked.class) || link.is(OrganiserFact.Added.class)) {
            people.put(data.path("person").asText(), data.path("name").asText());
        } else if (link.is(ValuationFact.Opened.class)) {
            latestTerms = data.path("terms");
            underFirstRule = data.has("rule") ? null : Loosely.read(latestTerms, Terms.class);
        } else if (link.is(ReviewFact.Proposed.class)) {
            ReviewFact.Proposed proposed = Loosely.read(data, ReviewFact.Proposed.class);
            // Under the first rule, a proposal says in its own words what it would do.
            proposals.put(
                    proposed.proposal(),
                    underFirstRule == null
                            ? inWords(proposed.moves(), latestTerms)
                            : Message.verbatim(data.path("name").asText()));
            unasked.put(proposed.proposal(), underFirstRule == null ? proposed.unasked() : List.of());
        } else if (link.is(ReviewFact.Promised.class)) {
            ReviewFact.Promised promised = Loosely.read(data, ReviewFact.Promised.class);
            Message promise =
                    Message.of("propose_promise_only", person(promised.person().toString()));
            proposals.computeIfPresent(
                    promised.proposal(),
                    (id, change) -> change.equals(Moves.NONE) ? promise : Message.of("history_with_promise", change));
        } else if (link.is(RecipientFact.Added.class)) {
            people.put(data.path("person").asText(), data.path("name").asText());
            recipients.add(data.path("person").asText());
        } else if (link.is(LeftoverFact.Settled.class) || link.is(ReviewFact.HandedBack.class)) {
            termsOfSettlings.put(link.hash(), latestTerms);
        } else if (data.has("entry")) {
            entries.putIfAbsent(data.path("entry").asText(), entries.size() + 1);
        } else {
            followAnswers(link);
            followHosts(link);
        }
        followProxies(link);
        if (underFirstRule != null) {
            firstRuleTerms.put(link.hash(), underFirstRule);
        }
    }

    private void followAnswers(Link link) {
        String actor = link.event().at("/actor/id").asText();
        if (link.is(ReviewFact.Shared.class)) {
            objectors.clear();
        } else if (link.is(ReviewFact.Objected.class)) {
            objectors.add(actor);
        } else if (link.is(ReviewFact.Accepted.class)) {
            objectors.remove(actor);
        }
    }

    private void followHosts(Link link) {
        String actor = link.event().at("/actor/id").asText();
        if (link.is(HostFact.Named.class)) {
            hosts.clear();
            link.event().at("/data/people").forEach(id -> hosts.add(id.asText()));
        } else if (link.is(HostFact.PassedOver.class)) {
            hostsWhoHadATurn.add(link.event().at("/data/person").asText());
        } else if (link.is(ValuationFact.Sealed.class)
                && (actingHeirs.contains(actor) || (hosts.contains(actor) && !hostsWhoHadATurn.add(actor)))) {
            laterSeals.add(link.hash());
        }
    }

    private void followProxies(Link link) {
        JsonNode event = link.event();
        if (link.is(ProxyFact.Named.class)) {
            people.put(event.at("/data/person").asText(), event.at("/data/name").asText());
            groundByHeir.put(
                    event.at("/data/heir").asText(), event.at("/data/ground").asText());
        } else if (link.is(ProxyFact.Accepted.class)) {
            // Like a host's, the later seals of an heir who acts for another only add to this one.
            actingHeirs.add(event.at("/actor/id").asText());
        } else if (event.hasNonNull("through")) {
            groundByEvent.put(
                    link.hash(), groundByHeir.getOrDefault(event.at("/actor/id").asText(), ""));
        }
    }

    Optional<String> groundOf(Link link) {
        return Optional.ofNullable(groundByEvent.get(link.hash())).filter(ground -> !ground.isEmpty());
    }

    boolean keptEarlierAnswers(Link seal) {
        return laterSeals.contains(seal.hash());
    }

    /** 0 if the history is too damaged to tell. */
    int entry(UUID id) {
        return entries.getOrDefault(id.toString(), 0);
    }

    boolean objects(UUID heir) {
        return objectors.contains(heir.toString());
    }

    /** The names of the heirs who give or get something in a proposal that did not ask them. */
    List<String> unasked(UUID proposal) {
        return unasked.getOrDefault(proposal, List.of()).stream()
                .map(UUID::toString)
                .filter(id -> !recipients.contains(id))
                .map(this::person)
                .toList();
    }

    /** @param settling the event that made these moves */
    Message inWords(List<Facts.Move> moves, Link settling) {
        return inWords(moves, termsOfSettlings.getOrDefault(settling.hash(), MissingNode.getInstance()));
    }

    /** Empty if this release does not know its kind. */
    Optional<Fact> factOf(Link link) {
        JsonNode data = link.event().path("data");
        Terms terms = firstRuleTerms.get(link.hash());
        return FactTypes.ofCode(link.event().path("kind").asText())
                .map(type -> terms == null ? Loosely.read(data, type) : FirstFacts.toTell(data, type, terms));
    }

    /** The id itself if the history is too damaged to tell. */
    String person(String id) {
        return people.getOrDefault(id, id);
    }

    /** Nothing if the history is too damaged to tell. */
    Message proposal(UUID id) {
        return proposals.getOrDefault(id, Message.verbatim(""));
    }

    private Message inWords(List<Facts.Move> moves, JsonNode terms) {
        try {
            List<Portion> portions = portions(Loosely.read(terms, RoundTerms.class));
            return Moves.inWords(
                    moves,
                    portion -> portions.get(portion).lot(),
                    (portion, copies) -> portions.get(portion).nameOf(copies),
                    heir -> person(heir.toString()));
        } catch (RuntimeException damaged) {
            return Message.verbatim("");
        }
    }

    private static List<Portion> portions(RoundTerms terms) {
        Map<UUID, RoundTerms.Item> items =
                terms.items().stream().collect(Collectors.toMap(RoundTerms.Item::id, item -> item));
        return terms.lots().stream()
                .flatMap(lot -> {
                    RoundTerms.Item item = items.get(lot.id());
                    Portion portion = item == null
                            ? new Portion(lot.id(), lot.name(), 1, 1, true)
                            : new Portion(lot.id(), lot.name(), item.groupSize(), item.quantity(), lot.copies() == 1);
                    return Collections.nCopies(lot.copies(), portion).stream();
                })
                .toList();
    }
}
