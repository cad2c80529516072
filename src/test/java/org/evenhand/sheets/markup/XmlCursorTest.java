package org.evenhand.sheets.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;

class XmlCursorTest {
    /** As Java 24 and later have them. */
    private static final Map<String, String> TIGHT_LIMITS = Map.of(
            "jdk.xml.maxGeneralEntitySizeLimit",
            "100000",
            "jdk.xml.totalEntitySizeLimit",
            "100000",
            "jdk.xml.maxElementDepth",
            "100");

    @Test
    void whatIsReadDoesNotDependOnTheLimitsOfTheJavaThatRuns() throws XMLStreamException {
        String xml = "<a>".repeat(150) + "<cell note='&apos;'>&amp;</cell>".repeat(120_000) + "</a>".repeat(150);
        TIGHT_LIMITS.forEach(System::setProperty);
        try {
            XmlCursor cursor = new XmlCursor(xml.getBytes(UTF_8));
            int cells = 0;
            while (cursor.next()) {
                cells += cursor.opens("cell") ? 1 : 0;
            }
            assertThat(cells).isEqualTo(120_000);
        } finally {
            TIGHT_LIMITS.keySet().forEach(System::clearProperty);
        }
    }
}
