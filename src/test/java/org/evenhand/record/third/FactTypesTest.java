package org.evenhand.record.third;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.record.third.frame.Who;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactTypesTest {
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| ((?:`[a-z]+\\.[a-z-]+`[, ]*)+)[^|]*\\| (note|decision) \\| ([a-z, ]+) \\|");

    @Test
    void everyKindIsEitherANoteOrADecision() {
        assertThat(FactTypes.all())
                .hasSizeGreaterThanOrEqualTo(Kind.values().length)
                .allMatch(type -> Note.class.isAssignableFrom(type) != Decision.class.isAssignableFrom(type));
    }

    /** A code follows from a type's name, so this fails if one is renamed. */
    @Test
    void everyKindOfTheEarlierVersionsHasItsType() {
        assertThat(Kind.values()).allMatch(kind -> FactTypes.ofCode(kind.code()).isPresent());
    }

    /** A verifier can do without a note, so the page may lack one. What it does say must be true. */
    @Test
    void theFormatPageHasEveryDecisionAndSaysTrulyWhoMayAct() throws IOException {
        Map<String, String> onThePage = new HashMap<>();
        ROW.matcher(Files.readString(Path.of("docs/record-format.md")))
                .results()
                .forEach(row -> Stream.of(row.group(1).replace("`", "").strip().split(", ", -1))
                        .forEach(code -> onThePage.put(code, row.group(2) + ": " + row.group(3))));

        assertThat(onThePage)
                .isEqualTo(FactTypes.all().stream()
                        .filter(type ->
                                FactTypes.mustBeUnderstood(type) || onThePage.containsKey(FactTypes.codeOf(type)))
                        .collect(Collectors.toMap(FactTypes::codeOf, FactTypesTest::described)));
    }

    /** Version 3 checks every decision's shape, so one that could not be read back would stop its estate from closing. */
    @Test
    void everyDecisionIsReadBackAsItWasWritten() {
        assertThat(FactTypes.all()).filteredOn(FactTypes::mustBeUnderstood).allSatisfy(type -> {
            Fact written = Loosely.read(Canonical.tree(Map.of("terms", Map.of())), type);
            assertThat(Shape.read(Canonical.tree(written), type, "$", IllegalStateException::new))
                    .isEqualTo(written);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"heir\":null,", "\"heir\":\"00000000-0000-0000-0000-000000000002\","})
    void aHandOverTellsAWholeThingFromAnHeirsPartAndFromThePartThatIsSold(String part) {
        byte[] data =
                ("{" + part + "\"item\":\"00000000-0000-0000-0000-000000000001\",\"name\":\"Chairs\"}").getBytes(UTF_8);

        assertThat(Canonical.bytes(Loosely.read(Canonical.read(data, JsonNode.class), HandoverFact.Ticked.class)))
                .isEqualTo(data);
    }

    private static String described(Class<? extends Fact> type) {
        Who who = Loosely.read(Canonical.tree(Map.of()), type).permission().who();
        return (FactTypes.mustBeUnderstood(type) ? "decision: " : "note: ")
                + who.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
