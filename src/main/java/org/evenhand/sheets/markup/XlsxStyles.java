package org.evenhand.sheets.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * What the styles of an XLSX file say about the meaning of its cells.
 *
 * @param cells by the number with which a cell refers to its style
 * @param strikesByRule whether a conditional format can strike cells out, which only a spreadsheet program can follow
 */
public record XlsxStyles(List<Style> cells, boolean strikesByRule) {
    public static final XlsxStyles NONE = new XlsxStyles(List.of(), false);
    private static final int MAX_STYLES = 65_536;

    /** @param formatCode empty for a built-in format */
    public record Style(int formatId, String formatCode, boolean struck) {}

    public static XlsxStyles read(XmlCursor xml) throws XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        BitSet struckFonts = new BitSet();
        List<Style> cells = new ArrayList<>();
        boolean byRule = false;
        String list = "";
        int font = -1;
        while (xml.next()) {
            if (xml.depth() == 2 && !xml.opening().isEmpty()) {
                list = xml.opening();
            } else if (list.equals("numFmts") && xml.opens("numFmt") && formats.size() < MAX_STYLES) {
                formats.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
            } else if (list.equals("fonts") && xml.opens("font")) {
                font++;
            } else if (list.equals("fonts") && xml.switchesOn("strike")) {
                struckFonts.set(font);
            } else if (list.equals("cellXfs") && xml.opens("xf") && cells.size() < MAX_STYLES) {
                int format = xml.number("numFmtId", 0);
                cells.add(
                        new Style(format, formats.getOrDefault(format, ""), struckFonts.get(xml.number("fontId", 0))));
            } else {
                byRule |= list.equals("dxfs") && xml.switchesOn("strike");
            }
        }
        return new XlsxStyles(cells, byRule);
    }

    public Style of(int number) {
        return number >= 0 && number < cells.size() ? cells.get(number) : new Style(0, "", false);
    }
}
