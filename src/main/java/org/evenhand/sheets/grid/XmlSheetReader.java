package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.evenhand.sheets.markup.WebText;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads Excel's XML format of 2003. Web applications paste it together as text, so it gets a parser that forgives. */
final class XmlSheetReader {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

    private final SizeLimits limits = new SizeLimits();
    private final WebText text = new WebText("");
    private final Map<String, NumberStyle> numberStyles = new HashMap<>();
    private final Set<String> strikingStyles = new HashSet<>();

    private XmlSheetReader() {}

    static ParsedFile read(String xml) {
        return new XmlSheetReader().sheets(Jsoup.parse(xml, Parser.xmlParser()));
    }

    private ParsedFile sheets(Element file) {
        within(file, "workbook", "styles", "style").forEach(this::learn);
        List<Grid> grids = new ArrayList<>();
        HiddenSheets hidden = new HiddenSheets();
        for (Element sheet : within(file, "workbook", "worksheet")) {
            if (within(sheet, "worksheetoptions", "visible").stream()
                    .anyMatch(state -> state.text().endsWith("Hidden"))) {
                hidden.add(attribute(sheet, "Name"));
            } else {
                grids.add(sheet(sheet));
            }
        }
        return new ParsedFile(grids, hidden.notesAnd(List.of()));
    }

    private void learn(Element style) {
        String id = attribute(style, "ID");
        for (Element format : within(style, "numberformat")) {
            String code = attribute(format, "Format");
            numberStyles.put(
                    id,
                    NumberStyle.of(
                            0,
                            code.equals("Percent") ? "0%" : code.matches("\\w+ (Date|Time)") ? "yyyy" : code,
                            false));
        }
        if (within(style, "font").stream()
                .anyMatch(font -> attribute(font, "StrikeThrough").equals("1"))) {
            strikingStyles.add(id);
        }
    }

    /** Rows and cells say where they are only after a gap. */
    private Grid sheet(Element sheet) {
        GridBuilder grid = new GridBuilder(attribute(sheet, "Name"), limits);
        int index = 0;
        for (Element row : within(sheet, "table", "row")) {
            index = Math.max(index, number(row, "Index") - 1);
            int column = 0;
            for (Element cell : within(row, "cell")) {
                column = Math.max(column, number(cell, "Index") - 1);
                grid.put(column, cell(cell, row, index));
                grid.merge(column, index, index + number(cell, "MergeDown"));
                column = Math.addExact(column, 1 + number(cell, "MergeAcross"));
            }
            grid.endRow(index, 1, attribute(row, "Hidden").equals("1"));
            index = Math.addExact(index, 1 + number(row, "Span"));
        }
        return grid.build();
    }

    private Cell cell(Element cell, Element row, int index) {
        String style = attribute(attribute(cell, "StyleID").isEmpty() ? row : cell, "StyleID");
        boolean struck = strikingStyles.contains(style);
        Element data = within(cell, "data").stream().findFirst().orElse(null);
        if (data == null) {
            return limits.text(index, attribute(cell, "Formula"));
        }
        String type = attribute(data, "Type");
        if (type.equals("Number") && NUMBER.matcher(data.text()).matches()) {
            return numberStyles
                    .computeIfAbsent(style, any -> NumberStyle.of(0, "", false))
                    .cell(data.text())
                    .with(struck ? Cell.Strike.WHOLE : Cell.Strike.NONE);
        }
        // Text with styles of its own repeats the cell's where that holds.
        return limits.text(
                index,
                type.equals("DateTime")
                        ? data.text().replaceFirst("T.*", "")
                        : text.of(data, struck && data.childrenSize() == 0));
    }

    private static List<Element> within(Element start, String... path) {
        List<Element> found = List.of(start);
        for (String name : path) {
            found = found.stream()
                    .flatMap(parent -> parent.children().stream())
                    .filter(child -> WebText.nameOf(child).equals(name))
                    .toList();
        }
        return found;
    }

    private static String attribute(Element element, String name) {
        return element.attributes().asList().stream()
                .filter(each -> each.getKey().equals(name) || each.getKey().endsWith(":" + name))
                .map(Attribute::getValue)
                .findFirst()
                .orElse("");
    }

    private static int number(Element element, String name) {
        String digits = attribute(element, name);
        return digits.matches("\\d{1,7}") ? Integer.parseInt(digits) : 0;
    }
}
