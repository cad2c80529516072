package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.evenhand.sheets.markup.XmlCursor;

/** Finds the pictures that Excel places in cells, to which a cell refers through a chain of four lists. */
final class CellPictures {
    private static final String METADATA = "xl/metadata.xml";
    private static final String VALUES = "xl/richData/rdrichvalue.xml";
    private static final String LINKS = "xl/richData/richValueRel.xml";

    private CellPictures() {}

    /** The name of each picture's part, by a cell's {@code vm} less one; empty for a value of another kind. */
    static List<String> in(Archive archive) throws XMLStreamException {
        if (!Stream.of(METADATA, VALUES, LINKS).allMatch(archive::has)) {
            return List.of();
        }
        List<String> blocks = attributes(archive.xml(METADATA), "rvb", "i");
        List<String> values = firstFields(archive.xml(VALUES));
        List<String> ids = attributes(archive.xml(LINKS), "rel", "id");
        Map<String, Archive.Link> links = archive.links(LINKS);
        return attributes(archive.xml(METADATA), "rc", "v").stream()
                .map(block -> links.get(at(ids, at(values, at(blocks, block)))))
                .map(link -> link == null ? "" : link.part())
                .toList();
    }

    private static List<String> attributes(XmlCursor xml, String element, String attribute) throws XMLStreamException {
        List<String> found = new ArrayList<>();
        while (xml.next() && found.size() < SizeLimits.MAX_ROWS) {
            if (xml.opens("cellMetadata")) {
                // This block is about formulas but uses the same element names, so it is skipped.
                xml.text();
            } else if (xml.opens(element)) {
                found.add(xml.attribute(attribute));
            }
        }
        return found;
    }

    private static List<String> firstFields(XmlCursor xml) throws XMLStreamException {
        List<String> found = new ArrayList<>();
        int values = 0;
        while (xml.next() && values < SizeLimits.MAX_ROWS) {
            if (xml.opens("rv")) {
                values++;
            } else if (xml.opens("v") && found.size() < values) {
                found.add(xml.text());
            }
        }
        return found;
    }

    private static String at(List<String> list, String index) {
        return index.matches("\\d{1,6}") && Integer.parseInt(index) < list.size()
                ? list.get(Integer.parseInt(index))
                : "";
    }
}
