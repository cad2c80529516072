package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.markup.WebText;
import org.evenhand.text.Message;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads each table of a web page as a sheet. Many web applications export such a page under the name of an Excel file. */
final class HtmlReader {
    private final SizeLimits limits = new SizeLimits();
    private final List<Grid> grids = new ArrayList<>();
    private final WebText text;

    private HtmlReader(Document page) {
        text = new WebText(page.select("style").stream().map(Element::data).collect(Collectors.joining("\n")));
    }

    static ParsedFile read(String html) {
        Document page = Jsoup.parse(html);
        HtmlReader reader = new HtmlReader(page);
        reader.findTablesIn(page.body());
        int pictures = page.select("table img").size();
        return new ParsedFile(
                reader.grids, pictures > 0 ? List.of(Message.of("note_pictures_linked", pictures)) : List.of());
    }

    private void findTablesIn(Element element) {
        List<Element> rows = element.nameIs("table") ? rowsOf(element) : List.of();
        // A table whose rows are mostly those of other tables only lays the page out.
        if (!rows.isEmpty() && element.getElementsByTag("tr").size() < 2 * rows.size()) {
            Grid grid = table(element, rows);
            grids.add(grid.name().isEmpty() ? grid.titled(Message.of("sheet_table", grids.size() + 1)) : grid);
        } else {
            element.children().forEach(this::findTablesIn);
        }
    }

    /** A footer is shown last, wherever it is written. */
    private static List<Element> rowsOf(Element table) {
        return table.children().stream()
                .sorted(Comparator.comparing(section -> section.nameIs("tfoot")))
                .flatMap(section -> section.children().stream())
                .filter(row -> row.nameIs("tr"))
                .toList();
    }

    private Grid table(Element table, List<Element> rows) {
        GridBuilder grid = new GridBuilder(titleOf(table), limits);
        int[] takenUntil = new int[SizeLimits.MAX_COLUMNS];
        for (int index = 0; index < rows.size(); index++) {
            Element row = rows.get(index);
            int column = 0;
            for (Element cell : row.children()) {
                if (cell.nameIs("td") || cell.nameIs("th")) {
                    while (column < takenUntil.length && takenUntil[column] > index) {
                        column++;
                    }
                    grid.put(column, limits.text(index, text.of(cell, text.strikes(row))));
                    int end = Math.min(column + span(cell, "colspan"), takenUntil.length);
                    Arrays.fill(takenUntil, column, end, index + span(cell, "rowspan"));
                    grid.merge(column, index, index + span(cell, "rowspan") - 1);
                    column = end;
                }
            }
            grid.endRow(index, 1, WebText.isHidden(row));
        }
        return grid.build();
    }

    private static String titleOf(Element table) {
        return Stream.of(table.firstElementChild(), table.previousElementSibling())
                .filter(Objects::nonNull)
                .filter(title -> title.normalName().matches("caption|h\\d"))
                .map(Element::text)
                .findFirst()
                .orElse("");
    }

    private static int span(Element cell, String attribute) {
        String digits = cell.attr(attribute).strip();
        return digits.matches("[1-9]\\d{0,4}") ? Integer.parseInt(digits) : 1;
    }
}
