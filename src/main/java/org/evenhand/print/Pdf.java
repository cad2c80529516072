package org.evenhand.print;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Lays out a page as a PDF. It reads no file and opens no connection, whatever the page asks for. */
public final class Pdf {
    private static final int MOST_ESCAPED_CHARACTERS = 50_000_000;
    /** They only say how an emoji is drawn or joined, and would each print as a sign of their own. */
    private static final Pattern EMOJI_MODIFIERS = Pattern.compile("[\\x{FE0E}\\x{FE0F}\\x{200D}]");

    private static final Pattern NOT_ALLOWED_IN_XML =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

    static {
        // Its messages quote the page.
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new BundledFontOnly(Fonts.MAIN));
    }

    private Pdf() {}

    /**
     * @param xhtml well-formed, with its CSS inline. Text is set in DejaVu Sans, regular or bold, or in one of the other
     *     {@link Fonts}. A character that they all lack prints as �. The only pictures are those of {@link Miniature}.
     */
    public static byte[] fromHtml(String xhtml) {
        return fromHtml(xhtml, Map.of());
    }

    /**
     * The same for a page with many pictures, which would take several times their size as part of its text.
     *
     * @param miniatures by the name that stands for each in the page
     */
    public static byte[] fromHtml(String xhtml, Map<String, String> miniatures) {
        UnaryOperator<String> address = uri -> miniatures.getOrDefault(uri, uri);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        Fonts.addTo(builder, xhtml);
        RightToLeft.addTo(builder, xhtml);
        builder.useExternalResourceAccessControl(
                (uri, type) -> address.apply(uri).startsWith(Miniature.PREFIX),
                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.useUriResolver(
                (base, uri) -> address.apply(uri).startsWith(Miniature.PREFIX) ? address.apply(uri) : null);
        builder.useReplacementText("\uFFFD");
        builder.withProducer("Evenhand");
        try {
            builder.withW3cDocument(parse(xhtml), "").toStream(pdf).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    /** Each different run of text in the page that has a character which none of the fonts has. */
    public static List<String> unprintableIn(String xhtml) {
        if (Fonts.haveAllOf(xhtml)) {
            return List.of();
        }
        try {
            return textsIn(parse(xhtml))
                    .filter(text -> !Fonts.haveAllOf(text))
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> textsIn(Node node) {
        return node.getNodeType() == Node.TEXT_NODE
                ? Stream.of(node.getNodeValue().strip())
                : Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                        .flatMap(Pdf::textsIn);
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
            return parser.parse(new InputSource(new StringReader(NOT_ALLOWED_IN_XML
                    .matcher(EMOJI_MODIFIERS.matcher(xhtml).replaceAll(""))
                    .replaceAll("")
                    .strip())));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalArgumentException("The page is not well-formed XHTML.", e);
        }
    }
}
