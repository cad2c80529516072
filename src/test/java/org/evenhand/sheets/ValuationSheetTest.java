package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.text;
import static org.evenhand.sheets.SampleFiles.unzip;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.evenhand.sheets.ValuationSheet.Row;
import org.junit.jupiter.api.Test;

class ValuationSheetTest {
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "'=1+1",
            "+44",
            "-",
            "@home",
            "'Tis",
            "Total",
            "Item",
            "Your value",
            "007",
            "1,234",
            "a;b;c;d",
            "a|b|c|d",
            "12\" \"vinyl\"",
            "two\nlines",
            "two  spaces",
            "two spaces",
            "Ζωή 👩‍💻",
            "rug",
            "Rug",
            "_x0041_",
            "sep=;",
            "```",
            "<b>&amp;");
    private static final List<String> ITEMS = List.of("Piano", "Father’s watch", "Rug");

    private static Map<Integer, BigDecimal> read(String csv) {
        return ValuationSheet.read(text(csv), ITEMS);
    }

    @Test
    void readsBackWhatItWroteWhateverTheNames() {
        Random random = new Random(4);
        List<BigDecimal> values = List.of(
                BigDecimal.ZERO,
                new BigDecimal("1.234"),
                new BigDecimal("1E+9"),
                new BigDecimal("123456789.123456789"));
        for (int round = 0; round < 60; round++) {
            List<String> names = new ArrayList<>(AWKWARD);
            Collections.shuffle(names, random);
            names = names.subList(0, 1 + random.nextInt(round % 2 == 0 ? 3 : names.size()));
            List<Row> rows = names.stream()
                    .map(name -> new Row(
                            name,
                            random.nextBoolean() ? "" : "Room",
                            random.nextInt(4) == 0 ? null : values.get(random.nextInt(4))))
                    .toList();
            Table table = ValuationSheet.table(rows);
            for (byte[] file : List.of(table.csv(), table.xlsx())) {
                Map<Integer, BigDecimal> read = ValuationSheet.read(Workbook.read(file), names);
                for (int item = 0; item < rows.size(); item++) {
                    if (rows.get(item).value() == null) {
                        assertThat(read).doesNotContainKey(item);
                    } else {
                        assertThat(Decimals.parse(read.get(item).toPlainString()))
                                .isEqualByComparingTo(rows.get(item).value());
                    }
                }
            }
        }
    }

    @Test
    void textIsNeverWrittenAsAFormula() throws IOException {
        Table table = new Table(
                "A title: far too long for a sheet / tab",
                List.of("=A", "B"),
                List.of(List.of("\t@SUM(1)", -5), List.of("-1", "")));
        assertThat(new String(table.csv(), UTF_8)).isEqualTo("\uFEFF'=A,B\r\n'\t@SUM(1),-5\r\n'-1,\r\n");
        assertThat(unzip(table.xlsx()).get("xl/worksheets/sheet1.xml"))
                .doesNotContain("<f>")
                .contains("<v>-5</v>");
        assertThat(Workbook.read(table.xlsx()).sheets().get(0).name()).isEqualTo("A title far too long for a shee");
    }

    @Test
    void takesASheetThatWasSortedRetypedAndAddedUp() {
        assertThat(read("Mine\nAnna;Item\n2,5;RUG\n1.200;Father's watch\n1.202,5;\n1.202,5;Total"))
                .isEqualTo(Map.of(2, new BigDecimal("2.5"), 1, new BigDecimal("1200")));
    }

    @Test
    void refusesTheWholeSheetWithTheRowAndTheCause() {
        assertRefused(() -> read("Item,Value\nPiano,1\nHarp,2"), "Row 3", "“Harp” is not one of the things");
        assertRefused(() -> read("Item,Value\nPiano,1\n\npiano,2"), "Row 4", "already in row 2");
        assertRefused(() -> read("Item,Value\nPiano,-1"), "Row 2, column B (Value)", "negative");
        assertRefused(() -> read("Item,Value\nPiano,1,200"), "Row 2", "more cells");
        assertRefused(() -> read("Item,Value\nPiano,1\n,7"), "Row 3", "no name");
        assertRefused(() -> read("Item,Anna,Ben\nPiano,1,2"), "Your value");
        assertRefused(() -> read("Item,Value"), "no things");
    }

    @Test
    void aRowAboveOrBelowTheHeadingsCostsNoColumn() {
        String headings = "Item,Your value,Percent of your favourite\n";
        for (String top : List.of("Details,,Values\n" + headings, headings + ",in dollars,share\n")) {
            assertThat(ValuationSheet.readAnswers(text(top + "Rug,5,100"), List.of("Rug"), Map.of(), true)
                            .percents())
                    .containsOnlyKeys(0);
        }
    }
}
