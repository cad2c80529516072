package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.text;
import static org.evenhand.sheets.SampleFiles.xlsx;
import static org.evenhand.sheets.SampleFiles.xlsxWithRows;
import static org.evenhand.sheets.SampleFiles.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.evenhand.sheets.grid.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static List<String> cells(Workbook workbook) {
        return workbook.sheet(0).rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(Cell::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,Ζωή,0",
        "UTF-16LE,true,Ζωή,0",
        "UTF-16BE,true,Ζωή,0",
        "UTF-16LE,false,Ζωή,0",
        "UTF-32LE,true,Ζωή,0",
        "windows-1252,false,Café à 5 €,1",
        "windows-1252,false,Füße,1",
        "windows-1250,false,Krzesło dębowe,1",
        "Shift_JIS,false,祖父のアンティーク時計,1",
        "GBK,false,爷爷的手表和书桌,1",
        "EUC-KR,false,할아버지의 시계,1",
        "windows-1253,false,το ρολόι του παππού,1",
        "windows-1252,false,Pöytä päällä äänestää,1",
        "windows-1251,false,Старинные часы и письменный стол,1"
    })
    void findsTheEncodingAndSaysWhenItGuessed(Charset charset, boolean marked, String name, int notes) {
        Workbook workbook =
                Workbook.read(((marked ? "\uFEFF" : "") + "Item,Value\r\n" + name + ",5\r\n").getBytes(charset));
        assertThat(cells(workbook)).containsExactly("Item", "Value", name, "5");
        assertThat(workbook.notes()).hasSize(notes);
    }

    @Test
    void oneStrayByteDoesNotSpoilTheOtherAccents() {
        byte[] file = (new String("Zoë,José\n".getBytes(UTF_8), ISO_8859_1) + "Café,5").getBytes(ISO_8859_1);
        assertThat(cells(Workbook.read(file))).containsExactly("Zoë", "José", "Café", "5");
        assertThat(Workbook.read(file).notes()).hasSize(1);
    }

    @Test
    void dropsWhatCannotBeSeen() {
        assertThat(cells(text("\033[32mCafe\u0301\033[0m\u00A0 table\0,\u200B5")))
                .containsExactly("Café table", "5");
    }

    @Test
    void aPlainListKeepsItsCommas() {
        assertThat(cells(text("Piano\nTable, oak\nRug\nLamp"))).containsExactly("Piano", "Table, oak", "Rug", "Lamp");
        assertThat(cells(text("Item\nTable, oak\nRug, red\nLamp, tall")))
                .containsExactly("Item", "Table, oak", "Rug, red", "Lamp, tall");
    }

    @Test
    void readsXlsxCellsAsASpreadsheetShowsThem() throws IOException {
        byte[] file = xlsxWithRows("""
                <row r="1"><c r="A1"><v>0.30000000000000004</v></c><c r="B1"><f>2*3</f><v>6</v></c>
                <c r="C1"><f>2*4</f></c><c r="D1" t="e"><v>#DIV/0!</v></c>
                <c r="E1" t="inlineStr"><is><t>a_x000D_b</t></is></c><c r="F1"><v>1E+999999999</v></c></row>
                <row r="900000"><c r="XFD900000"/></row>""");
        assertThat(cells(Workbook.read(file))).containsExactly("0.3", "6", "=2*4", "#DIV/0!", "a\nb", "1E+999999999");
    }

    @Test
    void skipsHiddenAndEmptySheetsAndKnowsADateFromMoney() throws IOException {
        Workbook workbook = Workbook.read(xlsx(book -> {
            book.newWorksheet("Empty");
            Worksheet hidden = book.newWorksheet("Hidden");
            hidden.value(0, 0, "old");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet shown = book.newWorksheet("Shown");
            shown.value(0, 0, LocalDate.of(2024, 10, 20));
            shown.style(0, 0).format("d-mmm").set();
            shown.value(0, 1, 45_000);
            shown.style(0, 1).format("[Red]#,##0 DM").set();
        }));
        assertThat(workbook.sheets()).extracting(Sheet::name).containsExactly("Shown");
        assertThat(cells(workbook)).containsExactly("2024-10-20", "45000 DM");
    }

    @Test
    void otherKindsOfFileGetAdvice() {
        assertRefused(() -> Workbook.read("\u00D0\u00CF\u0011\u00E0\u00A1".getBytes(ISO_8859_1)), "older", ".xlsx");
        assertRefused(() -> Workbook.read(zip(Map.of("content.xml", ""))), ".ods", "Save As");
        assertRefused(() -> Workbook.read(zip(Map.of("Index/Document.iwa", ""))), "Numbers", "Export To");
        assertRefused(() -> Workbook.read(zip(Map.of("list.csv", ""))), "not a spreadsheet");
        assertRefused(() -> text("%PDF-1.7"), "PDF");
        assertRefused(() -> text("<html><table>"), "not a spreadsheet");
        assertRefused(() -> text("\1\2\3\4\5 picture"), "not a spreadsheet");
        assertRefused(() -> text(""), "nothing to read");
        assertRefused(() -> text(" ,,\n\n"), "nothing to read");
    }

    @Test
    void damageIsNamed() {
        assertRefused(() -> text("Item,Value\nRug,1\n\"Piano,2\nLamp,3"), "Row 3", "never closed");
        assertRefused(() -> Workbook.read(Arrays.copyOf(xlsxWithRows(""), 500)), "damaged");
        assertRefused(() -> Workbook.read(xlsxWithRows("<row><c>")), "damaged");
        assertRefused(() -> Workbook.read(xlsxWithRows("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>")), "damaged");
        assertRefused(
                () -> Workbook.read(xlsxWithRows("<row r='1'><c r='A1' t='s'><v>2000000000</v></c></row>")), "damaged");
    }

    @Test
    void eachLimitIsNamed() {
        assertThat(text("a,1\n".repeat(10_000) + ",\n".repeat(50_000)).sheet(0).rows())
                .hasSize(10_000);
        assertRefused(() -> Workbook.read(new byte[Workbook.MAX_BYTES + 1]), "10 MB");
        assertRefused(() -> text("a,1\n".repeat(10_001)), "10,000");
        assertRefused(() -> Workbook.ofPastedLines("a\n".repeat(10_001)), "10,000");
        assertRefused(() -> text("a,".repeat(101)), "100 columns");
        assertRefused(() -> text(("a,".repeat(99) + "\n").repeat(2600)), "250,000 cells");
        assertRefused(() -> text("a".repeat(40_000)), "Row 1", "32,767");
        assertRefused(() -> Workbook.read(xlsxWithRows(" ".repeat(30 * 1024 * 1024))), "30 MB");
    }
}
