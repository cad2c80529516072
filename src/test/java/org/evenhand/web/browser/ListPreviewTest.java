package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import org.evenhand.testing.Family;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The preview of a list on a phone. */
@QuarkusTest
@Tag("slow")
class ListPreviewTest {
    @Test
    void theAppraisalsAndTheirLinksAreInViewWithoutScrollingSideways() {
        Family family = Family.start().withAppraised("Oak chest|Hall|300", "Wall clock|Hall|90");
        try (Chromium chromium = new Chromium()) {
            Screen mediator =
                    chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.mediator());
            mediator.tab("Things").follow("Add many at once");
            mediator.page.getByLabel("Or upload").setInputFiles(new FilePayload("list.csv", "text/csv", """
                    Item,Room,Qty,Unit price,Description
                    Oak chest,Hall,1,350,
                    Wall clock,Hall,1,90,
                    Grandmother's mahogany writing desk,Upstairs bedroom,1,1250350.50,Two drawers stick and the key is lost
                    Dining chair,Kitchen,6,40,
                    Stamps,Study,3000,0.10,
                    Mixer,Kitchen,1,$150-300,
                    Total,,,,
                    """.getBytes(
                            UTF_8)));
            mediator.press("Preview this file").inspect("preview-updated");

            assertThat(mediator.page
                            .locator("#preview td.number, #preview td.number a")
                            .all())
                    .hasSize(7)
                    .allSatisfy(cell -> assertThat(cell.boundingBox().x + cell.boundingBox().width)
                            .isLessThan(Chromium.PHONE - 16));

            mediator.follow("Start again")
                    .type("Type or paste", "Kitchen:\n6 wine glasses $30\nVolvo 240 500 dollars\nShed:\nRake");
            mediator.press("Preview this list").inspect("preview-typed");
            assertThat(mediator.faults()).isEmpty();
        }
    }
}
