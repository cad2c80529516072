package org.evenhand.sheets.markup;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.evenhand.text.Refusal;

/** Walks through XML without holding it. Namespaces are ignored, since they are all that sets strict XLSX apart. */
public final class XmlCursor {
    /** The most that a cell of a spreadsheet holds. */
    public static final int MAX_TEXT_LENGTH = 32_767;

    private static final int MAX_DEPTH = 200;
    private static final int MAX_ATTRIBUTES = 10_000;

    private final XMLStreamReader xml;
    private int depth;

    public XmlCursor(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From Java 24 on, every "&amp;" counts towards a limit of 100,000. Without a DTD no entity can grow, so none
        // is needed.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // These are as Java 17 has them. The depth is checked below.
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
        xml = factory.createXMLStreamReader(new ByteArrayInputStream(part));
    }

    public boolean next() throws XMLStreamException {
        if (!xml.hasNext()) {
            return false;
        }
        xml.next();
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (depth > MAX_DEPTH) {
            throw new Refusal("sheet_damaged");
        }
        return true;
    }

    public int depth() {
        return depth;
    }

    /** Moves on, until the element that opened at this depth closes. */
    public boolean nextWithin(int elementDepth) throws XMLStreamException {
        return next() && depth >= elementDepth;
    }

    /** The name of the element that opens here, or the empty string. */
    public String opening() {
        return xml.isStartElement() ? xml.getLocalName() : "";
    }

    public boolean opens(String name) {
        return opening().equals(name);
    }

    /** Empty if it is absent. */
    public String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    public int number(String attribute, int usual) {
        String digits = attribute(attribute);
        return digits.isEmpty() ? usual : Integer.parseInt(digits);
    }

    public boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** For an element such as {@code <strike/>}, which switches something on unless its value says otherwise. */
    public boolean switchesOn(String name) {
        return opens(name) && !List.of("0", "false").contains(attribute("val"));
    }

    public String characters() {
        return xml.isCharacters() ? xml.getText() : "";
    }

    /** Reads to the end of the element. A text that is too long for a cell is cut, and is then still too long. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int element = depth;
        while (nextWithin(element)) {
            appendWithinLimit(text, characters());
        }
        return text.toString();
    }

    public static void appendWithinLimit(StringBuilder text, String more) {
        if (text.length() <= MAX_TEXT_LENGTH) {
            text.append(more);
        }
    }
}
