package org.evenhand.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.style.SourceLayout.STYLE_SHEET;
import static org.evenhand.style.SourceLayout.TEMPLATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceLayoutTest {
    private static final Path RESOURCES = Path.of("src/main/resources");

    @Test
    void everyTemplateIsLaidOut() throws IOException {
        assertThat(faults(RESOURCES.resolve("templates"), ".html", TEMPLATE)).isEmpty();
    }

    @Test
    void everyStyleSheetIsLaidOut() throws IOException {
        assertThat(faults(RESOURCES.resolve("META-INF/resources"), ".css", STYLE_SHEET))
                .isEmpty();
    }

    @Test
    void aFaultNamesItsFileAndLine(@TempDir Path folder) throws IOException {
        Path file = Files.createDirectories(folder.resolve("a/b")).resolve("page.html");
        Files.writeString(file, "<p>\n{text}\n</p>\n");
        assertThat(faults(folder, ".html", TEMPLATE)).containsExactly(file + ":2: indented by 0, not 2");
    }

    @Test
    void longLinesTabsAndTrailingSpacesFail() {
        String source = String.join("\n", "é".repeat(120), "x".repeat(121), "a\tb", "a ", " ");
        for (SourceLayout layout : SourceLayout.values()) {
            assertThat(layout.faults(source))
                    .containsExactly("2: over 120 columns", "3: tab", "4: trailing space", "5: trailing space");
        }
    }

    @Test
    void aFlatTemplateFails() {
        assertThat(TEMPLATE.faults("""
                {#if rows}
                <ul>
                <li>{row}</li>
                </ul>
                {/if}
                """))
                .containsExactly("2: indented by 0, not 2", "3: indented by 0, not 4", "4: indented by 0, not 2");
    }

    @Test
    void aMisplacedBranchEndOrRunOnLineFails() {
        assertThat(TEMPLATE.faults("""
                {#if rows}
                  {#else}
                  {#field page
                    name='a' /}
                  {/if}
                """))
                .containsExactly("2: indented by 2, not 0", "4: indented by 4, not 6", "5: indented by 2, not 0");
    }

    @Test
    void onlyWhatHasAnEndOpensALevel() {
        assertThat(TEMPLATE.faults("""
                {@java.util.List<Card> cards}
                <details{#if cards.size > 1} open{/if}>
                  {! <div> !}
                  <input name="a>b"
                      {#if short} class="short"{/if}>
                  <rect x="1"/>
                  {#print /}
                  <textarea>
                {value}</textarea>
                </details>
                """)).isEmpty();
    }

    @Test
    void aFlatStyleSheetFailsAlsoInATemplate() {
        assertThat(STYLE_SHEET.faults("""
                @media print {
                a:hover {
                color: red;
                  }
                }
                """)).containsExactly("2: indented by 0, not 2", "3: indented by 0, not 4");
        assertThat(TEMPLATE.faults("""
                {|
                  a {
                  color: red;
                  }
                |}
                """)).containsExactly("3: indented by 2, not 4");
    }

    @Test
    void bracesInCommentsAndStringsOpenNothing() {
        assertThat(STYLE_SHEET.faults("""
                /* { */
                a::before {
                  content: "{";
                  font-family: Charter,
                      serif;
                }
                """)).isEmpty();
    }

    private static List<String> faults(Path folder, String ending, SourceLayout layout) throws IOException {
        List<String> faults = new ArrayList<>();
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).as("%s files in %s", ending, folder).isNotEmpty();
            for (Path file : files) {
                layout.faults(Files.readString(file)).forEach(fault -> faults.add(file + ":" + fault));
            }
        }
        return faults;
    }
}
