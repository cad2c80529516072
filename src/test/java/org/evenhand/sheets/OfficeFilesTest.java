package org.evenhand.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.docx;
import static org.evenhand.sheets.SampleFiles.inDollars;
import static org.evenhand.sheets.SampleFiles.list;
import static org.evenhand.sheets.SampleFiles.ods;
import static org.evenhand.sheets.SampleFiles.summary;
import static org.evenhand.sheets.SampleFiles.unzip;
import static org.evenhand.sheets.SampleFiles.wordLine;
import static org.evenhand.sheets.SampleFiles.wordRow;
import static org.evenhand.sheets.SampleFiles.xlsx;
import static org.evenhand.sheets.SampleFiles.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Currency;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class OfficeFilesTest {
    @Test
    void namesTheSheetsThatItDoesNotReadAndReadsThemWhenAsked() throws IOException {
        Workbook workbook = Workbook.read(xlsx(book -> {
            Worksheet items = book.newWorksheet("Items");
            items.value(0, 0, "Item");
            items.value(0, 1, "Value");
            items.value(1, 0, "Clock");
            items.value(1, 1, 90);
            items.style(1, 1).format("[$£-809]#,##0.00").set();
            book.newWorksheet("Boat").value(0, 0, "Oars");
            book.newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
        }));
        assertThat(summary(inDollars(workbook))).isEqualTo("Clock ?");
        assertThat(inDollars(workbook).notes())
                .containsExactly(
                        "The sheet “Old” is hidden, and was not read.",
                        "The sheet “Boat” was not read. It has one row.");
        ListLayout all = new ListLayout(InventoryLayout.guess(workbook), -1, true, ListLayout.Sheets.ALL);
        assertThat(summary(ItemList.read(workbook, all, Currency.getInstance("GBP"))))
                .isEqualTo("Clock =90; Oars @Boat");
    }

    @Test
    void aPictureInACellGoesWithItsRow() throws IOException {
        Map<String, String> parts = unzip(list("picture-in-cell.xlsx"));
        parts.compute("xl/worksheets/sheet1.xml", (name, xml) -> xml.replace("r=\"A3\"", "r=\"A3\" vm=\"1\""));
        parts.put("xl/metadata.xml", "<metadata><rvb i='0'/><valueMetadata><rc v='0'/></valueMetadata></metadata>");
        parts.put("xl/richData/rdrichvalue.xml", "<rvData><rv><v>0</v><v>5</v></rv></rvData>");
        parts.put("xl/richData/richValueRel.xml", "<rels><rel id='a'/></rels>");
        parts.put(
                "xl/richData/_rels/richValueRel.xml.rels", "<all><Relationship Id='a' Target='../media/a.png'/></all>");
        parts.put("xl/media/a.png", "a");
        assertThat(summary(inDollars(Workbook.read(zip(parts))))).isEqualTo("Kettle =5; Wall clock =90 +photo");
    }

    @Test
    void readsAnXlsWithItsPicturesFormatsAndHiddenRows() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(list("list.xls")))) {
            HSSFSheet sheet = book.getSheetAt(0);
            var percent = book.createCellStyle();
            percent.setDataFormat((short) 9);
            sheet.getRow(1).getCell(2).setCellStyle(percent);
            sheet.getRow(2).setZeroHeight(true);
            for (int row : new int[] {0, 2}) {
                ClientAnchor corner = new HSSFClientAnchor(0, 0, 0, 0, (short) 3, row, (short) 4, row + 1);
                sheet.createDrawingPatriarch()
                        .createPicture(corner, book.addPicture(new byte[] {(byte) row}, HSSFWorkbook.PICTURE_TYPE_PNG));
            }
            book.write(file);
        }
        ItemList list = inDollars(Workbook.read(file.toByteArray()));
        assertThat(summary(list)).isEqualTo("Wall clock @Hall ?; Oak table @Kitchen =80.5 +photo");
        assertThat(String.join(" ", list.notes())).contains("Row 3 is hidden", "pictures in row 1 were left out");
    }

    @Test
    void readsAnOdsWithItsPicturesAndWithoutItsComments() throws IOException {
        ItemList list = inDollars(Workbook.read(ods("""
                <table-row><table-cell><annotation><p>Ask Ben</p></annotation><p>Wall<s/>clock</p></table-cell>
                <table-cell value-type='currency' currency='USD' value='90'><image href='Pictures/a.png'/></table-cell>
                <table-cell number-columns-repeated='16000'/></table-row>
                <table-row number-rows-repeated='1000000'><table-cell/></table-row>""")));
        assertThat(summary(list)).isEqualTo("Wall clock =90 +photo");
        assertThat(list.notes()).singleElement().asString().contains("logo.png");
    }

    @Test
    void readsTheTablesOfAWordFileAndNamesTheLinesAroundThem() throws IOException {
        String header = "<w:tbl>" + wordRow("Item", "Value");
        ItemList list = inDollars(Workbook.read(docx(wordLine("Kitchen") + header + wordRow("Kettle", "$5") + "</w:tbl>"
                + wordLine("Hall") + header + wordRow("Clock", "$90") + "</w:tbl>" + wordLine("And the piano"))));
        assertThat(summary(list)).isEqualTo("Kettle @Kitchen =5; Clock @Hall =90");
        assertThat(list.notes()).singleElement().asString().contains("And the piano");
    }

    @Test
    void theLimitsHoldForEveryFormat() {
        String cell = "<table-cell><p>a</p></table-cell>";
        assertRefused(
                () -> Workbook.read(ods("<table-row number-rows-repeated='2000000000'>" + cell + "</table-row>")),
                "10,000");
        assertRefused(
                () -> Workbook.read(
                        ods(
                                "<table-row><table-cell number-columns-repeated='2000000000'><p>a</p></table-cell></table-row>")),
                "100 columns");
        assertRefused(() -> Workbook.read(docx("<w:p/>".repeat(500_001))), "too much formatting");
    }
}
