package org.evenhand.web.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evenhand.access.Tokens;
import org.evenhand.record.Canonical;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Route;

/** Sends each form of a story twice, and notes what the estates hold after each. */
final class DoubleSends {
    enum Timing {
        ONE_AFTER_THE_OTHER,
        AT_ONCE
    }

    final Set<String> routes = new TreeSet<>();
    final List<String> effects = new ArrayList<>();

    private final Timing timing;
    private final String start = EstateRows.query("select clock_timestamp()").get(0);
    private final List<Route> posts =
            Route.all().stream().filter(route -> !route.reads()).toList();
    private final Map<String, EstateRows> rowsByEstate = new HashMap<>();

    DoubleSends(Timing timing) {
        this.timing = timing;
    }

    Reply press(Reply page, String button) {
        return press(page, button, Map.of());
    }

    /** Returns the answer that shows a link, if one does. */
    Reply press(Reply page, String button, Map<String, ?> fields) {
        return send(page.actionOf(button).getPath(), true, () -> page.press(button, fields));
    }

    /** For a form that only leads to a question or an answer. */
    Reply pressChangingNothing(Reply page, String button, Map<String, ?> fields) {
        return send(page.actionOf(button).getPath(), false, () -> page.press(button, fields));
    }

    /** For a route that only scripts and programs use. */
    void post(Member sender, String page, Map<String, ?> fields) {
        postTo(sender, sender.base() + "/" + page, fields);
    }

    void postTo(Member sender, String path, Map<String, ?> fields) {
        Map<String, Object> form = new HashMap<>(fields);
        form.put("attempt", Tokens.random());
        send(path, true, () -> sender.browser().post(path, form));
    }

    private Reply send(String path, boolean changes, Supplier<Reply> request) {
        String route = posts.stream()
                .filter(each -> each.serves(path))
                .findFirst()
                .orElseThrow()
                .toString();
        routes.add(route);
        List<String> before = contents();
        List<Reply> answers = new ArrayList<>();
        if (timing == Timing.AT_ONCE) {
            answers.addAll(AtOnce.times(2, request));
        } else {
            answers.add(request.get());
            List<String> once = contents();
            answers.add(request.get());
            assertThat(contents()).as("what a second %s leaves", route).isEqualTo(once);
        }
        answers.forEach(
                answer -> assertThat(answer.ok().texts(".errors")).as(route).isEmpty());
        assertThat(!contents().equals(before))
                .as("whether %s changes anything", route)
                .isEqualTo(changes);
        List<Reply> withLinks = answers.stream()
                .filter(answer -> !answer.texts("[data-link]").isEmpty())
                .toList();
        assertThat(withLinks).as("the answers to %s that show a link", route).hasSizeLessThan(2);
        effects.add(route + " " + estates().stream().map(EstateRows::counts).toList() + " " + samples());
        return withLinks.isEmpty() ? answers.get(0) : withLinks.get(0);
    }

    /** Once any division has ended. The note that a form was sent is no effect by itself. */
    private List<String> contents() {
        await().atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(() -> ids("phase = 'DIVIDING'").isEmpty());
        return Stream.concat(
                        estates().stream().map(rows -> Canonical.hash(withoutSentForms(rows))), Stream.of(samples()))
                .toList();
    }

    private static JsonNode withoutSentForms(EstateRows rows) {
        return Canonical.read(rows.copy().getBytes(UTF_8), ObjectNode.class).without("sent_form");
    }

    private List<EstateRows> estates() {
        return ids("not sample").stream()
                .map(id -> rowsByEstate.computeIfAbsent(id, absent -> new EstateRows(UUID.fromString(id))))
                .toList();
    }

    /** Only their number, since a sample's page gives out ways in each time. */
    private String samples() {
        return ids("sample").size() + " samples";
    }

    private List<String> ids(String condition) {
        return EstateRows.query(
                "select id from estate where created_at > ?::timestamptz and " + condition + " order by created_at",
                start);
    }
}
