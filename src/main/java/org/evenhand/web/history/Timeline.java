package org.evenhand.web.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.record.Link;
import org.evenhand.record.third.PersonFact;
import org.evenhand.text.Message;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Words;

/** Puts events into plain sentences. It reads what is stored as it is, so that a damaged history can still be shown. */
final class Timeline {
    private static final List<String> HASHES = List.of("fingerprint", "commitment", "seed", "sha256", "secret");

    private final Estate estate;
    private final Subjects subjects;

    record Entry(int number, String time, String sentence, String quote, List<String> details) {}

    Timeline(Estate estate, List<Link> links) {
        this(estate, new Subjects(links));
    }

    Timeline(Estate estate, Subjects subjects) {
        this.estate = estate;
        this.subjects = subjects;
    }

    /** The ids of those who did the act, or to whom it was done. */
    static Set<String> concerned(Link link) {
        return Stream.of(
                        "/actor/id",
                        "/through/id",
                        "/data/heir",
                        "/data/person",
                        "/data/from",
                        "/data/to",
                        "/data/before/id",
                        "/data/after/id")
                .map(path -> link.event().at(path).asText())
                .collect(Collectors.toSet());
    }

    Entry entry(int number, Link link) {
        JsonNode event = link.event();
        JsonNode data = event.path("data");
        Narrator narrator = new Narrator(estate, subjects, link, actor(event));
        Message sentence = subjects.factOf(link)
                .map(fact -> fact.told(narrator))
                .orElseGet(() -> event.has("version")
                        ? Message.of(
                                "history_unknown_kind",
                                narrator.actor(),
                                event.path("kind").asText())
                        : Message.of("verify_event_unreadable", number));
        return new Entry(
                number,
                Words.say(narrator.time(event.path("at").asText())),
                Words.sentences(Stream.of(
                        Words.say(sentence),
                        subjects.keptEarlierAnswers(link) ? Words.say("history_only_new") : "",
                        subjects.groundOf(link)
                                .map(ground -> Words.say("proxy_ground", ground))
                                .orElse(""))),
                data.path("reason").asText(),
                details(data, link.is(PersonFact.SharesSet.class)));
    }

    private static String actor(JsonNode event) {
        String name = event.at("/actor/name").asText();
        return event.hasNonNull("through")
                ? Words.say("proxy_for_within", event.at("/through/name").asText(), name)
                : name;
    }

    /** @param shares whether the keys are heirs' names, and not the names of fields */
    private List<String> details(JsonNode data, boolean shares) {
        List<String> details = new ArrayList<>();
        JsonNode before = data.path("before");
        JsonNode after = data.path("after");
        boolean changed = before.isObject() && after.isObject();

        (after.isObject() ? after : before).properties().forEach(field -> {
            String key = field.getKey();
            String label = shares ? key : known("detail_" + key, key);
            if (changed && !before.path(key).equals(field.getValue())) {
                String form = shares ? "share" : key;
                details.add(Words.say(
                        "history_changed", label, value(form, before.path(key)), value(form, field.getValue())));
            } else if (!changed
                    && !List.of("id", "name").contains(key)
                    && !blank(field.getValue())
                    && !isUsual(key, field.getValue())) {
                details.add(Words.say("labelled", label, value(key, field.getValue())));
            }
        });
        elements(data.path("items"))
                .forEach(item -> details.add(item.path("name").asText()));
        HASHES.stream()
                .filter(data::has)
                .forEach(key -> details.add(Words.say(
                        "labelled", Words.say("detail_" + key), data.path(key).asText())));
        return details;
    }

    private String value(String key, JsonNode value) {
        if (value.isBoolean()) {
            return Words.say(value.asBoolean() ? "choice_yes" : "choice_no");
        }
        if (blank(value)) {
            return Words.say("history_empty");
        }
        return switch (key) {
            case "appraisal", "money" -> Words.say(estate.money(value.asLong()));
            case "bequestTo", "takenBy" -> subjects.person(value.asText());
            case "quantity", "groupSize" -> value.asText();
            case "role", "silence", "disclosure" ->
                Words.say(
                        "quoted",
                        known(
                                key + "_"
                                        + value.asText()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('-', '_'),
                                value.asText()));
            case "collectBy", "payBy", "deadline" -> day(value.asText());
            default -> Words.say("quoted", value.asText());
        };
    }

    private static String day(String stored) {
        try {
            return Words.say("verbatim", LocalDate.parse(stored));
        } catch (DateTimeException e) {
            return Words.say("quoted", stored);
        }
    }

    private static boolean isUsual(String key, JsonNode value) {
        return switch (key) {
            case "quantity", "groupSize" -> value.asLong() == 1;
            case "money" -> value.asLong() == 0;
            case "disclosure" -> value.asText().equals("AUDITOR");
            default -> false;
        };
    }

    private static boolean blank(JsonNode value) {
        return value.isNull() || value.asText().isEmpty() || (value.isBoolean() && !value.asBoolean());
    }

    private static String known(String textKey, String otherwise) {
        return Texts.has(textKey) ? Words.say(textKey) : otherwise;
    }

    private static Stream<JsonNode> elements(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::path);
    }
}
