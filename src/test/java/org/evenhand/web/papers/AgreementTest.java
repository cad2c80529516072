package org.evenhand.web.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AgreementTest {
    @Test
    void namesWhoDiedShowsPhotosAndRepeatsAHeadingOnEachPage() throws IOException {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(Family.numbered(90))
                .withItem(Map.of("name", "Ring", "photos", Pictures.jpeg(60, 40, Color.ORANGE)))
                .allJoined()
                .opened();
        family.member("Anna")
                .get("valuation")
                .press("Like it")
                .press("Check and hand in")
                .press("Hand in my answers")
                .ok();
        family.member("Ben").post("valuation/nothing", Map.of()).ok();
        family.divided()
                .shared()
                .mediator()
                .get("finalize")
                .press("Make the division final", Map.of("deceased", "Ada Grey", "reason", "Done."))
                .ok();

        try (PDDocument paper =
                Loader.loadPDF(family.member("Ben").get("agreement.pdf").bytes())) {
            List<String> pages = new ArrayList<>();
            int pictures = 0;
            PDFTextStripper reader = new PDFTextStripper();
            for (int page = 1; page <= paper.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(paper));
                assertThat(pages.get(page - 1)).contains(page + " / " + paper.getNumberOfPages());
                pictures += paper.getPage(page - 1)
                                .getResources()
                                .getXObjectNames()
                                .iterator()
                                .hasNext()
                        ? 1
                        : 0;
            }
            assertThat(pages.get(0)).contains("The belongings of Ada Grey", "No. 1");
            assertThat(pages)
                    .filteredOn(page -> page.contains("No. "))
                    .hasSizeGreaterThan(2)
                    .allMatch(page -> page.contains("Anna receives"));
            assertThat(pictures).isOne();
        }
    }
}
