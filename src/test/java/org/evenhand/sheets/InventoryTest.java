package org.evenhand.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.text;
import static org.evenhand.sheets.SampleFiles.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.evenhand.sheets.Inventory.Line;
import org.junit.jupiter.api.Test;

class InventoryTest {
    private static Inventory read(Workbook workbook) {
        return Inventory.read(workbook, InventoryLayout.guess(workbook));
    }

    private static List<String> pasted(String lines) {
        return read(Workbook.ofPastedLines(lines)).lines().stream()
                .map(Line::name)
                .toList();
    }

    @Test
    void findsTheTableBelowATitleAndSaysWhatItLeftOut() {
        Inventory inventory = read(text("""
                Mother's house

                Item No.,Item,Purchase price,Est. Market Value ($),Location,Notes
                1,Piano,900,"$1,200.50",Hall,"Upright,
                needs tuning"
                2,Total Gym,,,Garage,
                3,,,5,,
                ,Total,900,"$1,200.50",,
                """));
        assertThat(inventory.lines())
                .containsExactly(
                        new Line(
                                4,
                                "Piano",
                                "Upright,\nneeds tuning",
                                "Hall",
                                "$1,200.50",
                                new BigDecimal("1200.50"),
                                null),
                        new Line(5, "Total Gym", "", "Garage", "", null, null));
        assertThat(inventory.notes())
                .containsExactly(
                        "Row 1 was left out: above the headings.",
                        "Row 6 was left out: it has no name.",
                        "Row 7 was left out: a total, not a thing.");
    }

    @Test
    void anUnreadableValueKeepsItsItemAndShowsTheCause() {
        List<Line> lines =
                read(text("Item,Value\nMixer,$150-300\nSofa,$1,200\nRug,-")).lines();
        assertThat(lines).extracting(Line::value).containsOnlyNulls();
        assertThat(lines.get(0).valueProblem()).contains("$150-300", "range");
        assertThat(lines.get(1).valueProblem()).contains("more cells than there are headings");
        assertThat(lines.get(2).valueProblem()).isNull();
    }

    @Test
    void guessesColumnsFromOtherHeadings() {
        assertThat(InventoryLayout.guess(text("Gegenstand;Schätzwert in €;Raum\nUhr;5;Flur")))
                .isEqualTo(new InventoryLayout(0, 0, 0, -1, 2, 1));
        assertThat(InventoryLayout.guess(text("Item,Description,Price\n1,Clock,5\n2,Rug,6")))
                .isEqualTo(new InventoryLayout(0, 0, 1, -1, -1, 2));
        assertThat(InventoryLayout.guess(text("Esine,Määrä,Arvo\nKello,1,5 €\nMatto,2,6 €")))
                .isEqualTo(new InventoryLayout(0, 0, 0, -1, -1, 2));
        assertThat(InventoryLayout.guess(text("Clock,,5\nRug,,6"))).isEqualTo(new InventoryLayout(0, -1, 0, -1, -1, 2));
        assertThat(read(text("Clock,5\nRug,6")).columns()).containsExactly("Column A", "Column B");
    }

    @Test
    void choosesTheSheetThatListsItems() throws IOException {
        Workbook workbook = Workbook.read(xlsx(book -> {
            fill(
                    book.newWorksheet("Boxes"),
                    "Box name,Location,Description,Total value",
                    "Red,Attic,Large,5",
                    "Blue,Hall,Small,6");
            fill(book.newWorksheet("Second"), "Item name,Container,Purchase price", "Clock,Red,$5.00");
        }));
        assertThat(InventoryLayout.guess(workbook)).isEqualTo(new InventoryLayout(1, 0, 0, -1, 1, 2));
        assertThat(InventoryLayout.guess(workbook, 0)).isEqualTo(new InventoryLayout(0, 0, 0, 2, 1, 3));
    }

    @Test
    void pastedLinesAreItemsUnlessTheFirstIsAHeader() {
        assertThat(pasted("Box\n\"Sunset\", framed\n\nName\n2. Weltkrieg album"))
                .containsExactly("Box", "\"Sunset\", framed", "Name", "2. Weltkrieg album");
        assertThat(pasted("Item\tValue\nPiano\t5")).containsExactly("Piano");
        assertThat(pasted("Piano\tunknown\nRug\t5\nLamp\t6")).containsExactly("Piano", "Rug", "Lamp");
        assertThat(pasted("•\tPiano\n- Rug")).containsExactly("Piano", "Rug");
        assertThat(pasted("1. Piano\n2) Rug")).containsExactly("Piano", "Rug");
    }

    @Test
    void aWrittenListHasRoomsAsHeadingsAndPricesAtTheEnd() {
        String list = "Key\nKitchen:\n1. Painting - £650\n2. Pans (12,50 €)\n\nHall:\n- Rug $150-300\n- £5 note";
        assertThat(read(Workbook.ofPastedLines(list)).lines())
                .map(line -> line.name() + "|" + line.room() + "|" + line.value())
                .containsExactly(
                        "Key||null",
                        "Painting|Kitchen|650",
                        "Pans|Kitchen|12.50",
                        "Rug|Hall|null",
                        "£5 note|Hall|null");
    }

    @Test
    void aLayoutThatDoesNotFitIsRefused() {
        Workbook workbook = text("Item,Value\nRug,1");
        assertRefused(() -> InventoryLayout.guess(workbook, 1), "no such sheet");
        assertRefused(() -> Inventory.read(workbook, new InventoryLayout(0, 0, -1, -1, -1, 1)), "names of the things");
        assertRefused(() -> Inventory.read(workbook, new InventoryLayout(0, 0, 0, -1, -1, 2)), "no such column");
    }

    private static void fill(Worksheet sheet, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
