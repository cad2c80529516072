package org.evenhand.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    private static String textOf(String xhtml) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Pdf.fromHtml(xhtml))) {
            return new PDFTextStripper().getText(pdf).strip();
        }
    }

    @Test
    void namesInThreeAlphabetsPrintInEmbeddedFonts() throws IOException {
        String page =
                "<!DOCTYPE html><html><body style=\"font-family: 'DejaVu Sans'\">Zoë <span style='font-family: sans-serif'>Łukasz</span> <code>Ζωή</code> <b>Фёдор</b></body></html>";
        assertThat(textOf(page)).isEqualToNormalizingWhitespace("Zoë Łukasz Ζωή Фёдор");
        try (PDDocument pdf = Loader.loadPDF(Pdf.fromHtml(page))) {
            PDResources resources = pdf.getPage(0).getResources();
            List<PDFont> fonts = new ArrayList<>();
            for (COSName name : resources.getFontNames()) {
                fonts.add(resources.getFont(name));
            }
            assertThat(fonts)
                    .hasSizeGreaterThan(1)
                    .allMatch(PDFont::isEmbedded)
                    .anyMatch(font -> font.getName().endsWith("Bold"));
        }
    }

    @Test
    void aCharacterThatCannotBePrintedDoesNotStopThePage() throws IOException {
        assertThat(textOf("<html><body>Ζωή\u0007 🧸</body></html>")).isEqualTo("Ζωή \uFFFD");
    }

    @Test
    void loadsNothing(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        Path style = Files.writeString(folder.resolve("style.css"), "body:after { content: 'styled' }");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String page =
                    """
                    <!DOCTYPE html SYSTEM "%1$s/page.dtd" [<!ENTITY file SYSTEM "%2$s">]>
                    <html><head><link rel="stylesheet" href="%3$s"/>
                    <style>@import url(%1$s/more.css); @font-face { font-family: x; src: url(%1$s/x.ttf) }</style></head>
                    <body style="font-family: x, serif; background: url(%1$s/b.png)">Text&file;<img src="%1$s/a.png"/></body></html>
                    """.formatted("http://127.0.0.1:" + server.getAddress().getPort(), secret.toUri(), style.toUri());
            assertThat(textOf(page)).isEqualTo("Text");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aBrokenPageIsAnError() {
        assertThatIllegalArgumentException().isThrownBy(() -> Pdf.fromHtml("<html><br></html>"));
    }

    /** Sorted by where they stand, the letters are those that a reader sees from left to right. */
    @Test
    void aPhraseFromRightToLeftKeepsItsNumberInItsPlace() throws IOException {
        String html = "<html><body style=\"font-family: 'DejaVu Sans'\">Lamp אבג 1920 דה, sold</body></html>";
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(Pdf.fromHtml(html))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(document);
        }
        letters.sort(Comparator.comparingDouble(TextPosition::getX));

        assertThat(letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
                .isEqualTo("Lamp " + "הד" + " 1920 " + "גבא" + ", sold");
    }
}
