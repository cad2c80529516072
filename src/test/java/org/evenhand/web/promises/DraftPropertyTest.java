package org.evenhand.web.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.record.Canonical;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Words;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One heir with two devices that go offline, leave pages open, tap twice, and send with and without scripts. The devices
 * here speak as the script does; the browser tests hold the script itself to that.
 */
@QuarkusTest
@Tag("slow")
class DraftPropertyTest {
    private static final int STEPS = 120;
    private static final List<String> VALUES = List.of("0", "10", "30", "100", "300", "7", "");

    @Inject
    Drafts drafts;

    @Inject
    Seals seals;

    @Inject
    People people;

    @Inject
    Estates estates;

    private Random random;
    private Person heir;
    private List<String> lots;
    private final List<Device> devices = new ArrayList<>();
    private final List<Runnable> lateRequests = new ArrayList<>();
    private final Map<String, Said> lastSaid = new HashMap<>();
    private final Map<String, Set<OpenPage>> answeredOn = new HashMap<>();
    private final Map<String, String> answerBefore = new HashMap<>();
    private Reply checkPage;
    private int conflictsSettled;
    private int sealsMade;

    private static final class Said {
        final String value;
        boolean arrived;

        Said(String value, boolean arrived) {
            this.value = value;
            this.arrived = arrived;
        }
    }

    private static final class OpenPage {
        final Reply html;
        final Map<String, Long> revisions = new HashMap<>();
        int turn;

        OpenPage(Reply html) {
            this.html = html;
        }
    }

    private record Waiting(Said said, OpenPage page, String origin) {}

    private record Device(Member member, List<OpenPage> pages, Map<String, Waiting> waiting) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theDraftHoldsTheLastWordOrAsksAndTheSealHoldsWhatWasShown(long seed) {
        begin(seed);
        for (int step = 0; step < STEPS; step++) {
            Device device = any(devices);
            switch (random.nextInt(12)) {
                case 0 -> open(device);
                case 1, 2, 3 -> tap(device);
                case 4, 5 -> send(device, random.nextInt(3));
                case 6, 7 -> postWithoutScript(device);
                case 8 -> deliverALateRequest();
                case 9 -> choose(device);
                case 10 -> checkPage = device.member.get("valuation/check");
                default -> seal();
            }
            requireTheLastWordOrAQuestion("step " + step);
        }
        devices.forEach(device -> send(device, 0));
        lateRequests.forEach(Runnable::run);
        requireTheLastWordOrAQuestion("the end");
        assertThat(lastSaid.values()).allMatch(said -> said.arrived);
        choose(devices.get(0));
        checkPage = devices.get(1).member.value(Map.of("No. 1", 1234));
        seal();
        assertThat(List.of(conflictsSettled, sealsMade)).allMatch(count -> count > 0);
    }

    private void begin(long seed) {
        random = new Random(seed);
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(Family.numbered(6))
                .allJoined()
                .opened();
        Member phone = family.member("Anna");
        heir = people.heirs(family.estateId()).get(0);
        for (Member member : List.of(phone, Member.returning("Anna", phone.personalLink()))) {
            devices.add(new Device(member, new ArrayList<>(), new LinkedHashMap<>()));
        }
        devices.forEach(this::open);
        lots = phone.get("valuation").page().select("[data-lot]").eachAttr("data-lot");
        checkPage = phone.get("valuation/check");
    }

    private void open(Device device) {
        device.pages.add(new OpenPage(device.member.get("valuation").ok()));
    }

    /** Nothing is sent, so each spell until the next {@link #send} is one without a connection. */
    private void tap(Device device) {
        OpenPage page = any(device.pages);
        String lot = any(lots);
        long revision = page.revisions.getOrDefault(lot, Long.valueOf(page.html.value("revision")));
        device.waiting.put(
                lot,
                new Waiting(
                        say(lot, any(VALUES), page, false),
                        page,
                        page.html.value("writer") + " " + revision + " " + ++page.turn));
    }

    /** @param mishap 0 for none, 1 if the answer is lost, 2 if the request is held up on its way */
    private void send(Device device, int mishap) {
        Map<String, Waiting> batch = new LinkedHashMap<>(device.waiting);
        Map<String, String> fields = new HashMap<>();
        batch.forEach((lot, waiting) ->
                fields.putAll(Map.of("value-" + lot, waiting.said.value, "from-" + lot, waiting.origin)));
        Supplier<JsonNode> request = () -> {
            batch.values().forEach(waiting -> waiting.said.arrived = true);
            return Canonical.read(
                    device.member.post("valuation/autosave", fields).ok().bytes(), JsonNode.class);
        };
        if (mishap == 2) {
            lateRequests.add(request::get);
            return;
        }
        JsonNode answer = request.get();
        if (mishap == 0) {
            batch.forEach((lot, waiting) -> waiting.page.revisions.put(
                    lot, answer.at("/stored/" + lot + "/revision").asLong()));
            device.waiting.clear();
        }
    }

    private void deliverALateRequest() {
        if (!lateRequests.isEmpty()) {
            lateRequests.remove(random.nextInt(lateRequests.size())).run();
        }
    }

    /** Each page is sent once or twice, and then left. Its untouched cards may be long out of date. */
    private void postWithoutScript(Device device) {
        OpenPage page = device.pages.remove(random.nextInt(device.pages.size()));
        boolean theRest = random.nextInt(4) == 0 && !page.html.texts(".rest").isEmpty();
        Map<String, String> fields = new HashMap<>();
        for (String lot : lots) {
            String value = any(VALUES);
            if (!theRest && random.nextInt(4) == 0 && !value.equals(page.html.value("value-" + lot))) {
                fields.put((VALUES.indexOf(value) < 5 ? "rating-" : "value-") + lot, value);
                say(lot, value, page, true);
            }
        }
        Supplier<Reply> button =
                () -> page.html.press(theRest ? "Like it" : "Save", fields).ok();
        if (random.nextBoolean()) {
            AtOnce.times(2, button);
        } else {
            button.get();
            button.get();
        }
        if (theRest) {
            noteWhatTheRestGot(page);
        }
        open(device);
    }

    /** "Everything else" speaks only for lots that have no answer by then. */
    private void noteWhatTheRestGot(OpenPage page) {
        lots.stream()
                .filter(lot -> answerBefore.getOrDefault(lot, "").isEmpty())
                .forEach(lot -> say(lot, "30", page, true));
    }

    private void choose(Device device) {
        Reply question = device.member.get("valuation/choose").ok();
        Map<String, String> choices = new HashMap<>();
        for (Element conflict : question.page().select(".conflicts fieldset")) {
            Element chosen = any(conflict.select("[type=radio]"));
            choices.put(chosen.attr("name"), chosen.val());
            say(chosen.attr("name").substring("choice-".length()), chosen.val(), new OpenPage(question), true);
            conflictsSettled++;
        }
        if (!choices.isEmpty()) {
            question.press("Keep what I chose", choices).ok();
            assertThat(drafts.of(heir).rivals()).isEmpty();
        }
    }

    private void seal() {
        if (checkPage.texts("button").contains("Hand in my answers")
                && checkPage.press("Hand in my answers").status() == 200) {
            List<Long> values = seals.own(estates.find(heir.estateId()).orElseThrow(), heir)
                    .orElseThrow()
                    .values();
            long sum = values.stream().mapToLong(Long::longValue).sum();
            assertThat(checkPage.texts("#wishes tbody tr"))
                    .map(row -> row.substring(row.indexOf("No.")))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, values.size())
                            .filter(lot -> values.get(lot) > 0)
                            .mapToObj(lot -> "No. " + (lot + 1) + " " + Words.percent(values.get(lot), sum))
                            .toList());
            assertThat(drafts.of(heir).rivals()).isEmpty();
            checkPage = devices.get(0).member.get("valuation/check");
            sealsMade++;
        }
    }

    private void requireTheLastWordOrAQuestion(String when) {
        Draft draft = drafts.of(heir);
        for (String lot : lots) {
            Said said = lastSaid.getOrDefault(lot, new Said("", true));
            List<String> others = draft.rivals().getOrDefault(UUID.fromString(lot), List.of());
            answerBefore.put(lot, draft.typed(UUID.fromString(lot)));
            if (said.arrived) {
                assertThat(Stream.concat(Stream.of(answerBefore.get(lot)), others.stream()))
                        .as("the answers for lot %d at %s", lots.indexOf(lot), when)
                        .contains(said.value);
            }
            if (answeredOn.getOrDefault(lot, Set.of()).size() < 2) {
                assertThat(others)
                        .as("a question about a lot that one page alone answered")
                        .isEmpty();
            }
        }
    }

    private Said say(String lot, String value, OpenPage page, boolean arrived) {
        Said said = new Said(value, arrived);
        lastSaid.put(lot, said);
        answeredOn.computeIfAbsent(lot, none -> new HashSet<>()).add(page);
        return said;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
