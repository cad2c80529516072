package org.evenhand.sheets.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads a text of an XLSX file, with the marks of {@link Strikes}. */
public final class SheetText {
    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x(\\p{XDigit}{4})_");

    private SheetText() {}

    /** Reads to the end of the element that is open. */
    public static String of(XmlCursor xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int element = xml.depth();
        boolean styled = false;
        boolean struck = false;
        boolean raised = false;
        while (xml.nextWithin(element)) {
            if (xml.opens("rPh")) {
                // How a Japanese name is pronounced, which is no part of it.
                xml.text();
            } else if (xml.opens("r")) {
                styled = false;
                struck = false;
                raised = false;
            } else if (xml.opens("t")) {
                String run = raised ? RaisedDigits.in(xml.text()) : xml.text();
                XmlCursor.appendWithinLimit(text, styled ? Strikes.run(run, struck) : run);
            } else {
                styled |= xml.opens("rPr");
                struck |= xml.switchesOn("strike");
                raised |= xml.opens("vertAlign") && xml.attribute("val").equals("superscript");
            }
        }
        return ESCAPED_CHARACTER
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
