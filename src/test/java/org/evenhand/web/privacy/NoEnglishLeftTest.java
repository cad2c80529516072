package org.evenhand.web.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Route;
import org.evenhand.testing.TestMail;
import org.evenhand.testing.Visitor;
import org.evenhand.text.MadeUpLanguage;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every route at every stage, and the mail on the way, in a language that has no Latin letters. */
@QuarkusTest
@Tag("slow")
class NoEnglishLeftTest implements Visitor.Interpreter {
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");
    /** Addresses, and codes such as ids, hashes and receipts. */
    private static final Pattern NO_WORDS =
            Pattern.compile("https?://\\S+|\\S+@\\S+|\\b(?=[\\w-]*\\d)[\\w-]{4,}\\b|\\bUSD\\b|\\bUS\\$|\\bUTC\\b");

    private static final Set<String> SPOKEN = Set.of("alt", "title", "placeholder", "aria-label");

    private final Set<String> typed = new TreeSet<>();
    private final Map<String, String> whereFirstSeen = new TreeMap<>();
    private final Set<String> read = new TreeSet<>();

    @Test
    void everyWordComesFromTheTextsOrFromWhatWasTyped() {
        try (MadeUpLanguage language = new MadeUpLanguage()) {
            Visitor.interpretAll(this);
            PlantedEstate estate = PlantedEstate.withPlainMediator();
            for (Stage stage : Stage.values()) {
                estate.moveOnTo(stage);
                Stream.of(estate.family.mediator(), estate.second, estate.family.member(PlantedEstate.PROXY))
                        .forEach(member -> visitEverything(estate, member));
            }
            List<TestMail> mail = Letters.to(estate.family.email("").split("@")[1]);
            mail.forEach(
                    letter -> note(letter.subject() + "\n" + letter.body(), MadeUpLanguage.read(letter.subject())));

            assertThat(mail).hasSizeGreaterThan(20);
            assertThat(read).hasSizeGreaterThan(100);
            assertThat(whereFirstSeen).containsKeys("piano", "ben");
            whereFirstSeen.keySet().removeAll(typed);
            whereFirstSeen.keySet().removeAll(Set.of("jpg", MadeUpLanguage.CODE));
            assertThat(whereFirstSeen).isEmpty();
        } finally {
            Visitor.interpretAll(null);
        }
    }

    /** Each form is sent empty, which brings out its errors. Whatever that changes is put back. */
    private void visitEverything(PlantedEstate estate, Member member) {
        Map<String, String> ids = estate.parameters();
        String copy = estate.rows.copy();
        String digest = estate.rows.digest();
        for (Route route : Route.all()) {
            if (route.reads() && !route.path().matches("/language/.*|.*\\.(json|zip|xlsx)")) {
                member.browser().get(route.address(ids));
            } else if (!route.reads()
                    && route.path().startsWith(Route.ESTATE)
                    && !route.path().matches(".*/(sign-out|turn|account/link|further).*")) {
                member.browser().post(route.address(ids), Map.of());
                if (!estate.rows.digest().equals(digest)) {
                    estate.rows.restore(copy);
                }
            }
        }
    }

    @Override
    public String language() {
        return MadeUpLanguage.CODE;
    }

    @Override
    public void sent(Map<String, Object> fields) {
        Stream.of("name", "mediator", "ground", "note", "reason", "words", "lines", "room")
                .map(field -> String.valueOf(fields.get(field)))
                .forEach(text -> typed.addAll(wordsIn(text)));
        fields.forEach(
                (field, value) -> typed.addAll(field.startsWith("answer-") ? wordsIn(value.toString()) : Set.of()));
    }

    @Override
    public byte[] received(URI address, String type, byte[] body) {
        String where = address.getPath().replaceAll("[0-9a-f-]{36,}", "*");
        if (type.startsWith("text/html")) {
            String html = new String(body, UTF_8);
            note(spokenIn(Jsoup.parse(html)), where);
            return MadeUpLanguage.read(html).getBytes(UTF_8);
        }
        if (type.startsWith("application/pdf") || type.startsWith("text/csv")) {
            note(Legible.text(body), where);
        }
        return body;
    }

    /** Languages, currencies and time zones have names of their own. Scripts get their words from data attributes. */
    private static String spokenIn(Document page) {
        page.select("#languages, option:not([value='']):matches(.):is(#language *, #currency *, #zone *), a[lang], svg")
                .remove();
        page.select("small").prepend(" ");
        Stream<String> inAttributes = page.getAllElements().stream()
                .flatMap(element -> element.attributes().asList().stream())
                .filter(attribute -> SPOKEN.contains(attribute.getKey())
                        || attribute.getKey().startsWith("data-")
                                && attribute.getValue().contains(" "))
                .map(Attribute::getValue);
        return Stream.concat(Stream.of(page.text()), inAttributes).collect(Collectors.joining("\n"));
    }

    private void note(String text, String where) {
        read.add(where);
        wordsIn(NO_WORDS.matcher(text).replaceAll(" ")).forEach(word -> whereFirstSeen.putIfAbsent(word, where));
    }

    private static Set<String> wordsIn(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
