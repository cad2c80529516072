package org.evenhand.web.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class EveryNamePrintsTest {
    @Test
    void namesInOtherScriptsPrintAndWhatCannotIsNamedBeforeSigning() throws IOException {
        Family family = Family.start()
                .withHeirs("王甲", "김민지", "שרה", "ليلى")
                .withAppraised("红木餐桌||900", "שולחן||40", "Teddy 🧸||5", "ひな人形||20")
                .withRules(Map.of("settlement", "true"));
        family.invite().forEach((name, link) -> family.join(name, link));
        family.opened();
        Map.of("王甲", "红木餐桌", "שרה", "שולחן", "김민지", "Teddy 🧸", "ليلى", "ひな人形")
                .forEach((heir, thing) -> family.member(heir).seal(Map.of(thing, 1)));
        Reply papers = family.divided().shared().finalized().mediator().get("papers");
        byte[] pdf = papers.follow("Download the agreement").bytes();
        if (System.getProperty("screenshots") != null) {
            Files.write(
                    Files.createDirectories(Path.of(System.getProperty("screenshots")))
                            .resolve("names.pdf"),
                    pdf);
        }

        String printed = Legible.text(pdf);
        assertThat(printed).contains("王甲 pays 김민지", "红木餐桌", "ひな人形", "שולחן", "שרה", "ليلى");
        assertThat(printed.replace("Teddy �", "")).doesNotContain("�");
        assertThat(papers.texts("#unprintable li")).containsExactly("Teddy 🧸");
        assertThat(papers.follow("Open the agreement").ok().text()).contains("Teddy 🧸", "Signatures");
    }
}
