package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRead;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.docx;
import static org.evenhand.sheets.SampleFiles.inDollars;
import static org.evenhand.sheets.SampleFiles.list;
import static org.evenhand.sheets.SampleFiles.ods;
import static org.evenhand.sheets.SampleFiles.unzip;
import static org.evenhand.sheets.SampleFiles.wordLine;
import static org.evenhand.sheets.SampleFiles.wordRow;
import static org.evenhand.sheets.SampleFiles.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file's styles, formats and wrappings do to the meaning of its cells. */
class StyledFilesTest {
    private static final String HEADINGS = "<row><c t='str'><v>Item</v></c><c t='str'><v>Value</v></c></row>";

    /** Style 1 has the format, and style 2 is struck out. */
    private static Workbook styled(String settings, int formatId, String code, String sheet) throws IOException {
        Map<String, String> parts = unzip(list("struck-row.xlsx"));
        parts.compute(
                "xl/workbook.xml",
                (name, xml) ->
                        xml.replaceAll("<(workbookPr|calcPr)[^>]*>", "").replace("<sheets>", settings + "<sheets>"));
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts>%s</numFmts><fonts><font><strike val='0'/></font><font><strike/></font></fonts>
                <cellXfs><xf/><xf numFmtId='%d'/><xf fontId='1'/></cellXfs></styleSheet>""".formatted(
                code == null ? "" : "<numFmt numFmtId='" + formatId + "' formatCode='" + code + "'/>", formatId));
        parts.put("xl/worksheets/sheet1.xml", "<worksheet>" + sheet + "</worksheet>");
        return Workbook.read(zip(parts));
    }

    private static String row(String name, String cell) {
        return "<row><c t='str'><v>" + name + "</v></c>" + cell + "</row>";
    }

    private static Inventory.Line valued(String settings, int formatId, String code, String cell) throws IOException {
        return inDollars(styled(settings, formatId, code, HEADINGS + row("Desk", cell)))
                .entries()
                .get(0)
                .line();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            27 |
            36 |
            50 |
            58 |
            71 |
            81 |
            164 | MMM
            164 | DD-MMM-YYYY
            164 | yyyy-mm-dd hh:mm:ss.000
            164 | [$-411]ggge"年"m"月"d"日"(aaa)
            164 | d" de "mmmm" de "yyyy;@
            164 | [$-F800]dddd\\, mmmm dd\\, yyyy
            164 | [h]:mm
            164 | d/m/bbbb
            164 | h:mm AM/PM
            """)
    void aDateIsNoAmount(int formatId, String code) throws IOException {
        assertThat(valued("", formatId, code, "<c s='1'><v>45585</v></c>").valueProblem())
                .contains("2024-10-20", "date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            37 |
            59 |
            50 | #,##0.00
            164 | General
            164 | General" days"
            164 | 0.00E+00
            164 | #,##0 USD
            164 | [Red]#,##0;[Blue]-0
            164 | @
            """)
    void anAmountIsNoDate(int formatId, String code) throws IOException {
        assertThat(valued("", formatId, code, "<c s='1'><v>45585</v></c>").value())
                .isEqualByComparingTo("45585");
    }

    @Test
    void daysCanBeCountedFrom1904() throws IOException {
        assertThat(valued("<workbookPr date1904='1'/>", 14, null, "<c s='1'><v>44123</v></c>")
                        .valueText())
                .isEqualTo("2024-10-20");
    }

    @Test
    void aFormulasZeroCountsOnlyIfItWasCalculated() throws IOException {
        String zero = "<c><f>C2*0.5</f><v>0</v></c>";
        assertThat(valued("<calcPr fullCalcOnLoad='1'/>", 0, null, zero).valueProblem())
                .contains("=C2*0.5", "not been calculated");
        assertThat(valued("<calcPr calcId='1'/>", 0, null, zero).value()).isZero();
        assertThat(valued("<calcPr fullCalcOnLoad='1'/>", 0, null, "<c><f>C2</f><v>7</v></c>")
                        .value())
                .isEqualByComparingTo("7");
    }

    @Test
    void xlsxLeavesOutWhatIsStruckOutOrCovered() throws IOException {
        Workbook workbook = styled(
                "",
                0,
                null,
                HEADINGS
                        + row(
                                "Chest",
                                "<c t='inlineStr'><is><r><rPr><strike/></rPr><t>500</t></r><r><rPr/><t> 350</t></r></is></c>")
                        + row(
                                "Clock",
                                "<c s='2' t='inlineStr'><is><r><t>90</t></r><r><rPr><b/></rPr><t>75</t></r></is></c>")
                        + row("Mirror", "<c s='2'><v>60</v></c>")
                        + row(
                                "Rug",
                                "<c t='inlineStr'><is><r><t>35</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r></is></c>")
                        + row("Table", "<c><v>80</v></c>")
                        + row("Bench", "<c><v>999</v></c>")
                        + "<mergeCell ref='B6:B7'/>");
        assertRead(
                inDollars(workbook),
                "Chest =350; Clock =75; Mirror ?; Rug ?; Table =80; Bench",
                "struck out in rows 2, 3");
        assertRefused(
                () -> ValuationSheet.read(workbook, List.of("Chest", "Clock", "Mirror")),
                "Row 4",
                "“60” is struck out");
    }

    @Test
    void xlsDoesTheSame() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            List<HSSFRow> rows = Stream.of("Item", "Chest", "Mirror", "Rug", "Bench", "Lamp", "Vase")
                    .map(name -> {
                        HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                        row.createCell(0).setCellValue(name);
                        row.createCell(1).setCellValue(45_585);
                        return row;
                    })
                    .toList();
            HSSFFont struck = book.createFont();
            struck.setStrikeout(true);
            HSSFRichTextString corrected = new HSSFRichTextString("500 350");
            corrected.applyFont(0, 3, struck);
            HSSFCellStyle gone = book.createCellStyle();
            gone.setFont(struck);
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 57);
            rows.get(0).getCell(1).setCellValue("Value");
            rows.get(1).getCell(1).setCellValue(corrected);
            rows.get(2).getCell(0).setCellStyle(gone);
            sheet.addMergedRegion(CellRangeAddress.valueOf("B4:B5"));
            rows.get(5).getCell(1).setCellStyle(date);
            rows.get(6).createCell(1).setCellFormula("B4/2");
            sheet.setForceFormulaRecalculation(true);
            book.write(file);
        }
        assertRead(
                inDollars(Workbook.read(file.toByteArray())),
                "Chest =350; Rug =45585; Bench; Lamp ?; Vase ?",
                "Row 3 was left out: it is struck");
    }

    @Test
    void odsReadsOnlyWhatACellItselfShows() throws IOException {
        String styles = """
                <automatic-styles><style name='gone'><text-properties text-line-through-style='solid'/></style>
                <style name='also' parent-style-name='gone'/>
                <style name='typed'><text-properties text-line-through-type='single'/></style></automatic-styles>""";
        ItemList list = inDollars(Workbook.read(ods(styles, """
                <table-row><table-cell value-type='string' string-value='Item'/><table-cell><p>Value</p></table-cell></table-row>
                <table-row><table-cell><p><ruby><ruby-base>箪笥</ruby-base><ruby-text>たんす</ruby-text></ruby></p>
                <custom-shape><p>Ask Ben</p></custom-shape><frame><text-box><p>Sold?</p></text-box></frame></table-cell>
                <table-cell number-rows-spanned='2'><p><span style-name='typed'>500</span><s/>350</p></table-cell></table-row>
                <table-row><table-cell value-type='string' string-value='Rug'/>
                <covered-table-cell value-type='float' value='999'><p>999</p></covered-table-cell></table-row>
                <table-row><table-cell style-name='also'><p>Mirror</p></table-cell></table-row>""")));
        assertRead(list, "箪笥 =350; Rug", "Row 4 was left out: it is struck");
    }

    @Test
    void wordReadsContentControlsAndLeavesOutWhatItDoesNotShow() throws IOException {
        String prompt = "<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent><w:tc>" + wordLine("Choose an item.")
                + "</w:tc></w:sdtContent></w:sdt>";
        String revised = """
                <w:tc><w:p><w:del><w:r><w:delText>500</w:delText></w:r></w:del><w:r><w:rPr><w:vanish/></w:rPr><w:t>1</w:t></w:r>
                <w:sdt><w:sdtContent><w:ins><w:r><w:t>350</w:t></w:r></w:ins></w:sdtContent></w:sdt></w:p></w:tc>""";
        ItemList list =
                inDollars(Workbook.read(docx("<w:sdt><w:sdtContent><w:tbl>" + wordRow("Box", "Item", "Room", "Value")
                        + "<w:tr><w:trPr><w:gridBefore w:val='1'/></w:trPr><w:tc>" + wordLine("Chest") + "</w:tc>"
                        + prompt + revised + "</w:tr>"
                        + "</w:tbl></w:sdtContent></w:sdt>")));
        assertRead(list, "Chest =350", null);

        String struck = "<w:r><w:rPr><w:dstrike/></w:rPr><w:t>%s</w:t></w:r>";
        assertRead(
                inDollars(Workbook.read(
                        docx("<w:p><w:r><w:t xml:space='preserve'>Desk $</w:t></w:r>" + struck.formatted("500")
                                + "<w:r><w:t>350</w:t></w:r></w:p><w:p>" + struck.formatted("Rug $9") + "</w:p>"))),
                "Desk =350",
                "Row 2 was left out: it is struck");
    }

    @Test
    void aWebPageIsReadWhateverItsFileIsCalled() {
        String page = """
                <meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">
                <style>.xl65 {text-decoration: line-through}</style>
                <table><tr><td><table>
                <tfoot><tr><td colspan=2>Total<td>440</tfoot>
                <tr><th>Room<th>Item<th>Value
                <tr><td rowspan=2>Hall<td>Stół &amp; <b>chairs</b><td><del>500</del> 350
                <tr><td>Clock<span style="display:none">1</span><td>90<script>7</script>
                <tr><td>Attic<td class=xl65>Mirror<td>60
                </table></table>""";
        assertRead(
                inDollars(Workbook.read(page.getBytes(Charset.forName("ISO-8859-2")))),
                "Stół & chairs @Hall =350; Clock @Hall =90",
                "Row 5 was left out: a total");
    }

    @Test
    void soIsExcelsOlderXml() {
        String file = """
                 <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
                <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style>
                </Styles><Worksheet ss:Name="Items"><Table>
                <Row><Cell><Data ss:Type="String">Item</Data></Cell><Cell ss:Index="3"><Data ss:Type="String">Value</Data></Cell></Row>
                <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Cup & saucer</Data><Comment><Data>Ask</Data></Comment></Cell>
                <Cell><Data ss:Type="Number">1.125</Data></Cell></Row>
                <Row ss:Index="5"><Cell ss:StyleID="gone"><Data ss:Type="String">Mirror</Data></Cell></Row>
                <Row><Cell><Data ss:Type="String">Rug</Data></Cell><Cell/><Cell ss:StyleID="day"><Data ss:Type="Number">45585</Data></Cell></Row>
                </Table></Worksheet></Workbook>""";
        assertRead(
                inDollars(Workbook.read(file.getBytes(UTF_8))),
                "Cup & saucer =1.13; Rug ?",
                "Row 5 was left out: it is struck");
    }

    @Test
    void markupThatIsNestedWithoutEndIsRefused() {
        assertRefused(
                () -> Workbook.read(
                        ("<Workbook><Worksheet><Table><Row><Cell><Data>" + "<b>".repeat(200_000)).getBytes(UTF_8)),
                "damaged");
        assertRefused(() -> Workbook.read(("<table>" + "<td>".repeat(500_001)).getBytes(UTF_8)), "too much formatting");
    }
}
