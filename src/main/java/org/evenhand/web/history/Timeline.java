package org.evenhand.web.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.record.Kind;
import org.evenhand.record.Link;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.ReviewView;

/** Puts events into plain sentences. It reads what is stored as it is, so that a damaged history can still be shown. */
final class Timeline {
    private static final List<String> HASHES = List.of("fingerprint", "commitment", "seed", "sha256", "secret");

    private final Estate estate;
    private final Subjects subjects;

    record Entry(int number, String time, String sentence, String quote, List<String> details) {}

    Timeline(Estate estate, List<Link> links) {
        this.estate = estate;
        subjects = new Subjects(links);
    }

    /** Whether the person did the act, or it was done to them. */
    static boolean concerns(Link link, String personId) {
        return Stream.of("/actor/id", "/data/person", "/data/before/id", "/data/after/id")
                .anyMatch(path -> link.event().at(path).asText().equals(personId));
    }

    Entry entry(int number, Link link) {
        JsonNode event = link.event();
        JsonNode data = event.path("data");
        String sentence = Kind.ofCode(event.path("kind").asText())
                .map(kind -> Texts.get(
                                Words.key("event", kind),
                                event.at("/actor/name").asText(),
                                subjects.of(data),
                                data.path("count").asInt())
                        + addition(kind, data))
                .orElseGet(() -> Texts.get("verify_event_unreadable", number));
        return new Entry(
                number,
                time(event.path("at").asText()),
                sentence,
                data.path("reason").asText(),
                details(data, event.path("kind").asText().equals(Kind.PERSON_SHARES_SET.code())));
    }

    private String addition(Kind kind, JsonNode data) {
        return switch (kind) {
            case VALUATION_CLOSED ->
                ReviewView.dissent(
                        List.of(),
                        elements(data.at("/closing/entries"))
                                .filter(entry -> entry.path("commitment").isNull())
                                .map(entry -> entry.path("name").asText())
                                .toList());
            case DIVISION_FINISHED -> " " + status(data);
            case ESTATE_FINALIZED ->
                " " + status(data)
                        + ReviewView.dissent(
                                subjects.people(data.path("objecting")), subjects.people(data.path("silent")));
            case HANDOVER_TICKED, HANDOVER_UNTICKED ->
                data.has("heir")
                        ? " "
                                + Texts.get(
                                        "history_part_of",
                                        data.path("heir").isNull()
                                                ? Texts.get("propose_unwanted")
                                                : subjects.person(
                                                        data.path("heir").asText()))
                        : "";
            case DELETION_SCHEDULED ->
                " " + Texts.get("history_deletion", time(data.path("at").asText()));
            default -> "";
        };
    }

    private static String status(JsonNode data) {
        return known(
                        "verdict_" + data.path("status").asText().replace('-', '_'),
                        data.path("status").asText()) + ".";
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
                details.add(Texts.get(
                        "history_changed", label, value(form, before.path(key)), value(form, field.getValue())));
            } else if (!changed
                    && !List.of("id", "name").contains(key)
                    && !blank(field.getValue())
                    && !isUsual(key, field.getValue())) {
                details.add(label + ": " + value(key, field.getValue()));
            }
        });
        elements(data.path("items"))
                .forEach(item -> details.add(item.path("name").asText()));
        HASHES.stream()
                .filter(data::has)
                .forEach(key -> details.add(
                        Texts.get("detail_" + key) + ": " + data.path(key).asText()));
        return details;
    }

    private String value(String key, JsonNode value) {
        if (value.isBoolean()) {
            return Texts.get(value.asBoolean() ? "choice_yes" : "choice_no");
        }
        if (blank(value)) {
            return Texts.get("history_empty");
        }
        return switch (key) {
            case "appraisal", "money" -> estate.money(value.asLong());
            case "bequestTo", "takenBy" -> subjects.person(value.asText());
            case "quantity", "groupSize" -> value.asText();
            case "role", "silence", "disclosure" ->
                "“" + known(key + "_" + value.asText().toLowerCase(Locale.ROOT).replace('-', '_'), value.asText())
                        + "”";
            default -> "“" + value.asText() + "”";
        };
    }

    private String time(String instant) {
        try {
            return estate.longTime(Instant.parse(instant));
        } catch (DateTimeException e) {
            return instant;
        }
    }

    private static boolean isUsual(String key, JsonNode value) {
        return switch (key) {
            case "quantity", "groupSize" -> value.asLong() == 1;
            case "money" -> value.asLong() == 0;
            default -> false;
        };
    }

    private static boolean blank(JsonNode value) {
        return value.isNull() || value.asText().isEmpty() || (value.isBoolean() && !value.asBoolean());
    }

    private static String known(String textKey, String otherwise) {
        return Texts.has(textKey) ? Texts.get(textKey) : otherwise;
    }

    private static Stream<JsonNode> elements(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::path);
    }
}
