package org.evenhand.web.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.outcome.Moves;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.Link;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.text.Texts;

/** What an event is about, in words. The first rule's events say so themselves; later ones hold only ids. */
final class Subjects {
    private final Map<String, String> people = new HashMap<>();
    private final Map<String, String> proposals = new HashMap<>();

    private record Portion(UUID lot, String name, int groupSize, int quantity, boolean whole) {
        String nameOf(int copies) {
            if (whole) {
                return quantity == 1 ? name : Texts.get("item_several", quantity, name);
            }
            return Texts.get("item_some_of", copies * groupSize, quantity, name);
        }
    }

    Subjects(List<Link> links) {
        JsonNode terms = MissingNode.getInstance();
        for (Link link : links) {
            JsonNode data = link.event().path("data");
            String kind = link.event().path("kind").asText();
            people.put(
                    link.event().at("/actor/id").asText(),
                    link.event().at("/actor/name").asText());
            if (kind.startsWith("person.")) {
                people.put(data.at("/after/id").asText(), data.path("name").asText());
            } else if (kind.equals(Kind.VALUATION_OPENED.code())) {
                terms = data.path("terms");
            } else if (kind.equals(Kind.REVIEW_PROPOSED.code()) && !data.has("name")) {
                proposals.put(data.path("proposal").asText(), inWords(data, terms));
            }
        }
    }

    String of(JsonNode data) {
        if (data.has("name")) {
            return data.path("name").asText();
        }
        if (data.has("item")) {
            return data.at("/after/name").asText();
        }
        return data.has("heirs")
                ? String.join(", ", people(data.path("heirs")))
                : proposals.getOrDefault(data.path("proposal").asText(), "");
    }

    /** Takes an id, or a name as the first rule's events have it. */
    String person(String id) {
        return people.getOrDefault(id, id);
    }

    List<String> people(JsonNode ids) {
        return ids.valueStream().map(id -> person(id.asText())).toList();
    }

    /** Empty if the history is too damaged to tell. */
    private String inWords(JsonNode proposed, JsonNode terms) {
        try {
            List<Portion> portions = portions(Canonical.read(Canonical.bytes(terms), RoundTerms.class));
            return Moves.inWords(
                    Canonical.read(Canonical.bytes(proposed), SecondFacts.Proposed.class)
                            .moves(),
                    portion -> portions.get(portion).lot(),
                    (portion, copies) -> portions.get(portion).nameOf(copies),
                    heir -> person(heir.toString()));
        } catch (RuntimeException damaged) {
            return "";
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
