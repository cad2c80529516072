package org.evenhand.sheets.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** Reads what the cells of an OpenDocument spreadsheet show, with the marks of {@link Strikes}. */
public final class OdsText {
    private static final int MAX_STYLES = 65_536;

    private static final Set<String> SPACES = Set.of("s", "tab", "line-break");

    /** The elements that hold a cell's own text. Any other holds a comment, a shape or a pronunciation. */
    private static final Set<String> OWN =
            Set.of("p", "h", "list", "list-item", "span", "a", "ruby", "ruby-base", "date", "time");

    private final Map<String, Boolean> striking = new HashMap<>();
    private final Set<String> raising = new HashSet<>();
    private String style = "";

    /** Is shown every element outside the sheets, in the order of the file, so that it learns the styles. */
    public void learnFrom(XmlCursor xml) {
        if (xml.opens("style") || xml.opens("default-style")) {
            style = xml.attribute("name");
            Boolean inherited = striking.get(xml.attribute("parent-style-name"));
            if (inherited != null && striking.size() < MAX_STYLES) {
                striking.put(style, inherited);
            }
        } else if (xml.opens("text-properties")) {
            // LibreOffice writes either of the two, or both.
            String line = xml.attribute("text-line-through-style") + xml.attribute("text-line-through-type");
            if (!line.isEmpty() && striking.size() < MAX_STYLES) {
                striking.put(style, !line.contains("none"));
            }
            if (xml.attribute("text-position").matches("super.*|[1-9].*") && raising.size() < MAX_STYLES) {
                raising.add(style);
            }
        }
    }

    public boolean strikes(String styleName) {
        return !styleName.isEmpty() && striking.getOrDefault(styleName, false);
    }

    /**
     * Reads to the end of the cell that is open.
     *
     * @param pictures is given the address of each picture in it
     */
    public String of(XmlCursor xml, boolean struck, Consumer<String> pictures) throws XMLStreamException {
        StringBuilder shown = new StringBuilder();
        int cell = xml.depth();
        Deque<Boolean> styles = new ArrayDeque<>(List.of(struck));
        while (xml.nextWithin(cell)) {
            String element = xml.opening();
            while (styles.size() > xml.depth() - cell + 1) {
                styles.pop();
            }
            if (element.isEmpty()) {
                String text = xml.depth() > cell ? xml.characters() : "";
                XmlCursor.appendWithinLimit(shown, text.isEmpty() ? "" : Strikes.markedIf(styles.element(), text));
            } else if (element.equals("span") && raising.contains(xml.attribute("style-name"))) {
                XmlCursor.appendWithinLimit(shown, Strikes.markedIf(styles.element(), RaisedDigits.in(xml.text())));
            } else if (OWN.contains(element) || SPACES.contains(element)) {
                String own = xml.attribute("style-name");
                styles.push(own.isEmpty() ? styles.element() : striking.getOrDefault(own, styles.element()));
                XmlCursor.appendWithinLimit(
                        shown, element.matches("p|h|line-break") ? "\n" : SPACES.contains(element) ? " " : "");
            } else {
                skip(xml, pictures);
            }
        }
        return shown.toString();
    }

    private static void skip(XmlCursor xml, Consumer<String> pictures) throws XMLStreamException {
        int element = xml.depth();
        do {
            if (xml.opens("image")) {
                pictures.accept(xml.attribute("href"));
            }
        } while (xml.nextWithin(element));
    }
}
