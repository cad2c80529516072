package org.evenhand.print;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Lays out a page as a PDF. It reads no file and opens no connection, whatever the page asks for. */
public final class Pdf {
    private static final int MOST_ESCAPED_CHARACTERS = 50_000_000;
    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
    /** With the library's names for the generic families, whose built-in fonts have only Western letters. */
    private static final Map<String, String> FAMILIES = Map.of(
            "DejaVu Sans",
            "DejaVuSans",
            "Serif",
            "DejaVuSans",
            "SansSerif",
            "DejaVuSans",
            "Monospaced",
            "DejaVuSansMono");

    private static final Pattern NOT_ALLOWED_IN_XML =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

    static {
        // Its messages quote the page.
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new BundledFontOnly(FONTS + "DejaVuSans.ttf"));
    }

    private Pdf() {}

    /**
     * @param xhtml well-formed, with its CSS inline. Text is set in DejaVu Sans, regular or bold, which is embedded; a
     *     character that the font lacks prints as �. The only pictures are those of {@link Miniature}.
     */
    public static byte[] fromHtml(String xhtml) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        FAMILIES.forEach((family, file) -> {
            builder.useFont(() -> font(file + ".ttf"), family, 400, FontStyle.NORMAL, true);
            builder.useFont(() -> font(file + "-Bold.ttf"), family, 700, FontStyle.NORMAL, true);
        });
        builder.useExternalResourceAccessControl(
                (uri, type) -> uri.startsWith(Miniature.PREFIX),
                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.useUriResolver((base, uri) -> uri.startsWith(Miniature.PREFIX) ? uri : null);
        builder.useReplacementText("\uFFFD");
        builder.withProducer("Evenhand");
        try {
            builder.withW3cDocument(parse(xhtml), "").toStream(pdf).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static InputStream font(String file) {
        return Objects.requireNonNull(Pdf.class.getResourceAsStream(FONTS + file), file);
    }

    private static Document parse(String xhtml) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            // Java 24 lowered these to 100,000, which the escaped apostrophes of a large estate can pass.
            factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", MOST_ESCAPED_CHARACTERS);
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", MOST_ESCAPED_CHARACTERS);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new InputSource(new StringReader(
                    NOT_ALLOWED_IN_XML.matcher(xhtml).replaceAll("").strip())));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalArgumentException("The page is not well-formed XHTML.", e);
        }
    }
}
