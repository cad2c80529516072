package org.evenhand.web.valuing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Link;
import org.evenhand.record.SecondFacts;
import org.evenhand.text.Message;
import org.evenhand.web.items.ItemViews;
import org.evenhand.web.page.Words;

/**
 * What differs between the round that an heir last saw and the present one.
 *
 * @param items those that are new or changed, with a sentence each
 * @param general about the heirs, the rules and the things that are gone
 */
record News(List<ItemViews.Remark> items, List<String> general) {
    static final News NONE = new News(List.of(), List.of());

    /** @param openings the estate's openings of valuation, oldest first, under any rule */
    static News since(int round, List<Link> openings, Estate estate, List<Item> listed) {
        JsonNode before = openings.get(round - 1).event().at("/data/terms");
        JsonNode now = openings.get(openings.size() - 1).event().at("/data/terms");
        Map<String, JsonNode> earlier = new LinkedHashMap<>();
        before.path("items").forEach(item -> earlier.put(item.path("id").asText(), item));
        List<ItemViews.Remark> remarks = new ArrayList<>();
        for (Item item : listed) {
            JsonNode was = earlier.remove(item.id().toString());
            List<String> sentences = was == null ? List.of(Words.say("news_item")) : differences(estate, was, item);
            if (!sentences.isEmpty()) {
                remarks.add(new ItemViews.Remark(item.id(), item.name(), sentences));
            }
        }
        List<String> general = new ArrayList<>();
        if (!earlier.isEmpty()) {
            general.add(Words.say(
                    "news_removed",
                    Message.clauses(earlier.values().stream()
                            .map(item -> item.path("name").asText())
                            .toList())));
        }
        if (!before.path("heirs").equals(now.path("heirs"))) {
            general.add(Words.say("news_heirs"));
        }
        if (Stream.of("currency", "silence", "disclosure", "settlement")
                        .anyMatch(rule -> !before.path("rules")
                                .path(rule)
                                .equals(now.path("rules").path(rule)))
                || before.at("/rules/money").asLong() != estate.rules().money()) {
            general.add(Words.say("news_rules"));
        }
        if (remarks.isEmpty() && general.isEmpty()) {
            general.add(Words.say("news_nothing"));
        }
        general.add(0, Words.say("news_reopened"));
        if (hadWouldTake(openings.get(round - 1)) && !hadWouldTake(openings.get(openings.size() - 1))) {
            general.add(1, Words.say("news_ratings"));
        }
        return new News(remarks, general);
    }

    private static boolean hadWouldTake(Link opening) {
        return !DivisionRules.numbered(opening.event().at("/data/rule").asInt(1))
                .asksWhatMattersMost();
    }

    private static List<String> differences(Estate estate, JsonNode was, Item item) {
        List<String> sentences = new ArrayList<>(ItemViews.differences(
                new SecondFacts.Wording(
                        was.path("name").asText(),
                        was.path("description").asText(),
                        was.path("room").asText()),
                item.wording()));
        long appraisal = Objects.requireNonNullElse(item.appraisal(), 0L);
        if (was.path("appraisal").asLong() != appraisal) {
            sentences.add(Words.say(
                    "news_appraisal", estate.money(was.path("appraisal").asLong()), estate.money(appraisal)));
        }
        if (was.path("quantity").asInt(1) != item.quantity()
                || was.path("groupSize").asInt(1) != item.groupSize()) {
            sentences.add(Words.say("news_quantity"));
        }
        if (!was.path("condition").asText().equals(item.condition())) {
            sentences.add(
                    item.condition().isEmpty()
                            ? Words.say("news_no_condition")
                            : Words.say("card_condition", item.condition()));
        }
        boolean wasDivided = !was.hasNonNull("bequestTo")
                && !was.hasNonNull("takenBy")
                && !was.path("heldBack").asBoolean();
        if (wasDivided != item.divided()) {
            sentences.add(Words.say(wasDivided ? "news_not_divided" : "news_divided"));
        }
        if (!was.path("set").asText().equals(item.set())) {
            sentences.add(item.set().isEmpty() ? Words.say("news_no_set") : Words.say("card_piece", item.set()));
        }
        return sentences;
    }

    Predicate<ListedLot> concerns() {
        Set<UUID> changed = items.stream().map(ItemViews.Remark::item).collect(Collectors.toSet());
        return lot -> lot.items().stream().anyMatch(item -> changed.contains(item.id()));
    }
}
