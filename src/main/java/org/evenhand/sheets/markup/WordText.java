package org.evenhand.sheets.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads what a part of a Word document shows, with the marks of {@link Strikes}. It walks the XML that POI has parsed,
 * because POI's own rows and cells leave out those in content controls.
 */
public final class WordText {
    private static final Set<String> WRAPPERS = Set.of("sdt", "sdtContent", "customXml");

    /** Deleted text, pronunciations, and what floats over the page. */
    private static final Set<String> NOT_SHOWN_HERE =
            Set.of("del", "moveFrom", "rt", "drawing", "pict", "object", "AlternateContent", "pPr", "rPr", "sdtPr");

    private static final int MOST_INHERITED = 20;

    private final @Nullable XWPFStyles styles;

    public WordText(@Nullable XWPFStyles styles) {
        this.styles = styles;
    }

    /** The child elements, with each content control replaced by what it holds. */
    public static List<Element> contentOf(Node parent) {
        return childrenOf(parent).stream()
                .flatMap(
                        child -> WRAPPERS.contains(child.getLocalName()) ? contentOf(child).stream() : Stream.of(child))
                .toList();
    }

    /** The element that these names lead to, from child to child. */
    public static Optional<Element> at(Element start, String... path) {
        Optional<Element> found = Optional.of(start);
        for (String name : path) {
            found = found.flatMap(parent -> childrenOf(parent).stream()
                    .filter(child -> name.equals(child.getLocalName()))
                    .findFirst());
        }
        return found;
    }

    /** The value of the element that these names lead to; empty if there is none. */
    public static String valueAt(Element start, String... path) {
        return at(start, path)
                .map(found -> found.getAttributeNS(found.getNamespaceURI(), "val"))
                .orElse("");
    }

    /** The ids by which the document refers to the pictures in this element. */
    public static List<String> picturesIn(Element element) {
        if (element.getLocalName().equals("blip")) {
            return List.of(Objects.toString(
                    element.getAttributeNS(
                            "http://schemas.openxmlformats.org/officeDocument/2006/relationships", "embed"),
                    ""));
        }
        return childrenOf(element).stream()
                .filter(child -> !List.of("Fallback", "del").contains(child.getLocalName()))
                .flatMap(child -> picturesIn(child).stream())
                .toList();
    }

    public String of(Element element) {
        StringBuilder text = new StringBuilder();
        append(element, false, text);
        return text.toString();
    }

    private void append(Element element, boolean struck, StringBuilder text) {
        String name = element.getLocalName();
        if (NOT_SHOWN_HERE.contains(name) || isPrompt(element)) {
            return;
        }
        if (name.equals("r")) {
            appendRun(element, struck, text);
            return;
        }
        boolean within = name.equals("p")
                ? styleStrikes(valueAt(element, "pPr", "pStyle")).orElse(false)
                : struck;
        childrenOf(element).forEach(child -> append(child, within, text));
        if (name.equals("p")) {
            text.append('\n');
        }
    }

    private void appendRun(Element run, boolean inStruckParagraph, StringBuilder text) {
        if (switchOf(run, "vanish").orElse(false)) {
            return;
        }
        boolean struck = strikes(run)
                .or(() -> styleStrikes(valueAt(run, "rPr", "rStyle")))
                .orElse(inStruckParagraph);
        boolean raised = valueAt(run, "rPr", "vertAlign").equals("superscript");
        for (Element part : childrenOf(run)) {
            switch (part.getLocalName()) {
                case "t" ->
                    text.append(Strikes.markedIf(struck, raised ? RaisedDigits.in(lettersOf(part)) : lettersOf(part)));
                case "tab" -> text.append('\t');
                case "br", "cr" -> text.append('\n');
                case "noBreakHyphen" -> text.append(Strikes.markedIf(struck, "-"));
                default -> append(part, struck, text);
            }
        }
    }

    /** A content control that nobody has filled in shows words such as "Choose an item". */
    private static boolean isPrompt(Element element) {
        Node parent = element.getParentNode();
        return parent instanceof Element content
                && "sdtContent".equals(content.getLocalName())
                && content.getParentNode() instanceof Element control
                && at(control, "sdtPr", "showingPlcHdr").isPresent();
    }

    private Optional<Boolean> styleStrikes(String id) {
        XWPFStyle style = styles == null || id.isEmpty() ? null : styles.getStyle(id);
        for (int step = 0; styles != null && style != null && step < MOST_INHERITED; step++) {
            Optional<Boolean> own = strikes((Element) style.getCTStyle().getDomNode());
            if (own.isPresent()) {
                return own;
            }
            style = style.getBasisStyleID() == null ? null : styles.getStyle(style.getBasisStyleID());
        }
        return Optional.empty();
    }

    private static Optional<Boolean> strikes(Element styled) {
        return switchOf(styled, "dstrike").filter(on -> on).or(() -> switchOf(styled, "strike"));
    }

    private static Optional<Boolean> switchOf(Element styled, String name) {
        return at(styled, "rPr", name).map(found -> !valueAt(found).matches("0|false|off"));
    }

    private static String lettersOf(Element element) {
        StringBuilder letters = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            letters.append(Objects.toString(child.getNodeValue(), ""));
        }
        return letters.toString();
    }

    private static List<Element> childrenOf(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
