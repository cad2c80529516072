package org.evenhand.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final String TEMPLATES = "src/main/resources/templates";

    @Test
    void everyTextThatIsAskedForExists() throws IOException {
        Pattern inTemplates = Pattern.compile("\\bt:(\\w+)");
        Pattern inCode = Pattern.compile("(?:Texts\\.get|new Refusal|new Mismatch)\\(\\s*\"(\\w+)\"\\s*[,)]");
        List<String> keys = Stream.concat(
                        read(TEMPLATES).stream()
                                .flatMap(text -> inTemplates.matcher(text).results()),
                        read("src/main/java").stream()
                                .flatMap(text -> inCode.matcher(text).results()))
                .map(match -> match.group(1))
                .toList();
        assertThat(keys).hasSizeGreaterThan(300).allMatch(Texts.PATTERNS::containsKey);
    }

    @Test
    void everyTextIsAPatternThatLosesNoApostrophe() {
        for (String key : Texts.PATTERNS.keySet()) {
            assertThat(Texts.PATTERNS.get(key)).as(key).doesNotContain("'");
            assertThat(new MessageFormat(Texts.PATTERNS.get(key)).toPattern())
                    .as(key)
                    .isNotBlank();
        }
    }

    @Test
    void templatesHoldNoWordsOfTheirOwn() throws IOException {
        for (String template : read(TEMPLATES)) {
            String markup = template.replaceAll("(?s)\\{\\|.*?\\|}", "").replaceAll("\\{[^{}]*}", "");
            assertThat(Jsoup.parse(markup).text()).doesNotContainPattern("[A-Za-z]");
        }
    }

    @Test
    void onlyTheMethodPageUsesJargon() {
        assertThat(Texts.PATTERNS.keySet().stream()
                        .filter(key -> Texts.PATTERNS.get(key).matches("(?is).*(leximin|bendable).*")))
                .allMatch(key -> key.startsWith("method_"));
    }

    private static List<String> read(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(Files::isRegularFile).map(TextsTest::content).toList();
        }
    }

    private static String content(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
