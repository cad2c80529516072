package org.evenhand.valuation.paper;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Link;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.jspecify.annotations.Nullable;

/** Works out each form from the rounds in the history, so nothing is stored when one is printed. */
@ApplicationScoped
@Transactional
public class PaperForms {
    private static final int SIGNS_OF_THE_ESTATE = 4;

    /** The estate, the round, and for a form with only what is new, the round that it follows. */
    private static final Pattern CODE = Pattern.compile("([0-9A-F]{4})-?(\\d{1,4})(?:-(\\d{1,4}))?");

    private final Trail trail;
    private final Items items;

    PaperForms(Trail trail, Items items) {
        this.trail = trail;
        this.items = items;
    }

    /** A round under an earlier rule asks other questions. */
    public static boolean existIn(Estate estate) {
        return estate.everOpened() && DivisionRules.of(estate).asksWhatMattersMost();
    }

    public PaperForm current(Estate estate) {
        return withCode(estate, prefix(estate) + "-" + estate.round());
    }

    /** The codes of the forms that ask only about what is new since each earlier round, by that round's own code. */
    public Map<String, String> followUps(Estate estate) {
        Map<String, String> codes = new LinkedHashMap<>();
        SortedMap<Integer, RoundTerms> rounds = rounds(estate);
        rounds.headMap(estate.round()).forEach((number, earlier) -> {
            if (!newSince(earlier, rounds.get(estate.round())).isEmpty()) {
                codes.put(prefix(estate) + "-" + number, prefix(estate) + "-" + estate.round() + "-" + number);
            }
        });
        return codes;
    }

    /** @throws FieldRefusal unless a form of this estate can have that code */
    public PaperForm withCode(Estate estate, String typed) {
        Matcher code = CODE.matcher(
                typed.strip().toUpperCase(Locale.ROOT).replace('O', '0').replaceAll("[\\s\\p{Pd}]+", "-"));
        if (!code.matches()) {
            throw FieldRefusal.at("form", "pen_code_unreadable");
        }
        if (!code.group(1).equals(prefix(estate))) {
            throw FieldRefusal.at("form", "pen_code_other_estate", prefix(estate));
        }
        SortedMap<Integer, RoundTerms> rounds = rounds(estate);
        RoundTerms printed = rounds.get(Integer.valueOf(code.group(2)));
        RoundTerms before = code.group(3) == null ? null : rounds.get(Integer.valueOf(code.group(3)));
        if (printed == null || (code.group(3) != null && (before == null || before.round() >= printed.round()))) {
            throw FieldRefusal.at("form", "pen_code_unreadable");
        }
        return form(estate, rounds, printed, before);
    }

    private PaperForm form(
            Estate estate, SortedMap<Integer, RoundTerms> rounds, RoundTerms printed, @Nullable RoundTerms before) {
        Map<UUID, Integer> numbers = numbers(rounds);
        Map<Integer, ListedLot> listed = new TreeMap<>();
        items.lots(estate.id()).stream()
                .filter(lot -> numbers.containsKey(lot.id()))
                .forEach(lot -> listed.put(numbers.get(lot.id()), lot));
        List<RoundTerms.Lot> missed = newSince(printed, rounds.get(rounds.lastKey()));
        Set<UUID> changed = missed.stream().map(RoundTerms.Lot::id).collect(Collectors.toSet());
        List<PaperForm.Line> lines = (before == null ? printed.lots() : newSince(before, printed))
                .stream()
                        .map(lot -> {
                            int number = Objects.requireNonNull(numbers.get(lot.id()));
                            ListedLot now = listed.get(number);
                            return new PaperForm.Line(
                                    number, now == null || changed.contains(lot.id()) ? lot.name() : now.name(), now);
                        })
                        .sorted(Comparator.comparingInt(PaperForm.Line::number))
                        .toList();
        return new PaperForm(
                prefix(estate) + "-" + printed.round() + (before == null ? "" : "-" + before.round()),
                before != null,
                lines,
                listed,
                missed.isEmpty() ? "" : prefix(estate) + "-" + estate.round() + "-" + printed.round());
    }

    /** Within a round, room by room, since that is how someone remembers a house. */
    private static Map<UUID, Integer> numbers(SortedMap<Integer, RoundTerms> rounds) {
        Map<UUID, Integer> numbers = new HashMap<>();
        for (RoundTerms terms : rounds.values()) {
            Map<UUID, String> rooms = terms.items().stream()
                    .collect(Collectors.toMap(RoundTerms.Item::id, item -> Faults.nameKey(item.room())));
            terms.lots().stream()
                    .collect(Collectors.groupingBy(
                            lot -> rooms.getOrDefault(lot.items().get(0), ""), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(room -> room.forEach(lot -> numbers.putIfAbsent(lot.id(), numbers.size() + 1)));
        }
        return numbers;
    }

    /** Also those that are no longer the same thing: with another name, other pieces, or another appraisal. */
    private static List<RoundTerms.Lot> newSince(RoundTerms earlier, @Nullable RoundTerms later) {
        if (later == null) {
            return List.of();
        }
        Set<List<Object>> known = Set.copyOf(essentials(earlier).values());
        Map<UUID, List<Object>> now = essentials(later);
        return later.lots().stream()
                .filter(lot -> !known.contains(now.get(lot.id())))
                .toList();
    }

    private static Map<UUID, List<Object>> essentials(RoundTerms terms) {
        Map<UUID, List<Object>> ofItems = terms.items().stream()
                .collect(Collectors.toMap(
                        RoundTerms.Item::id,
                        item -> List.of(Optional.ofNullable(item.appraisal()), item.quantity(), item.condition())));
        return terms.lots().stream()
                .collect(Collectors.toMap(
                        RoundTerms.Lot::id,
                        lot -> List.of(
                                lot, lot.items().stream().map(ofItems::get).toList())));
    }

    private SortedMap<Integer, RoundTerms> rounds(Estate estate) {
        SortedMap<Integer, RoundTerms> rounds = new TreeMap<>();
        for (Link link : trail.links(estate.id(), ValuationFact.Opened.class)) {
            if (link.event().at("/data/rule").asInt() >= ThirdRound.RULE) {
                RoundTerms terms = Loosely.read(link.event().at("/data/terms"), RoundTerms.class);
                rounds.put(terms.round(), terms);
            }
        }
        return rounds;
    }

    private static String prefix(Estate estate) {
        return estate.id().toString().substring(0, SIGNS_OF_THE_ESTATE).toUpperCase(Locale.ROOT);
    }
}
