package org.evenhand.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTableTest {
    private static ValueTable read(String csv) {
        return ValueTable.read(text(csv));
    }

    private static void assertSample(ValueTable table) {
        assertThat(table.heirs()).containsExactly("Zoë", "Ben");
        assertThat(table.items()).containsExactly("Vase, blue", "Rug");
        assertThat(table.wholeValues()).isDeepEqualTo(new long[][] {{12005, 0}, {30000, 70}});
        assertThat(table.decimals()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Zoë,Ben\n\"Vase, blue\",1200.5,3000\nRug,0,7\n",
                "Item , Zoë , Ben \r \"Vase, blue\" , 1200.50 , 3000.0\r  \rRug,0,7",
                "Item;Zoë;Ben\r\nVase, blue;1.200,50 €;3.000 €\r\nRug; - €;7 €\r\n;;\r\n",
                "sep=;\nItem;Zoë;Ben\nVase, blue;1 200,5;3 000\nRug;0;7",
                "Item\tZoë\tBen\t\nVase, blue\t$1,200.50\t$3,000\t\nRug\t0\t7\t",
                "Estate, 2024\n\n;Item;;Zoë;Ben\n;Vase, blue;;1200,5;3000\n;;;;\n;Rug;;0;7\n;Total;;1200,5;3007",
                "# Exported: 2024\n# By: Ben\nItem,Zoë,Ben\n\"Vase, blue\",1.2005E+03,3000\nRug,0E+00,7\n,1200.5,3007",
                "Details,Values,\nItem,Zoë,Ben\n,-,-\n\"Vase, blue\",1200.5,3000\nRug,0,7",
                "Ben's list\n,Zoë,Ben\n\"Vase, blue\",1200.5,3000\nRug,0,7",
                "No.,Zoë,Ben,Esine,Remarks,Total\n1,1200.5,3000,\"Vase, blue\",checked,4200.5\n2,0,7,Rug,,7",
                "```csv\nItem,Zoë,Ben\n\"Vase,\nblue\",1200.5,3000\nRug,0,7\n```\n"
            })
    void aTableAsPeopleSaveItReadsLikeACleanOne(String saved) {
        assertSample(read(saved));
    }

    @Test
    void readsXlsx() {
        var table = new Table(
                "Values",
                List.of("Item", "Zoë", "Ben"),
                List.of(List.of("Vase, blue", 1200.5, "3000"), List.of("Rug", 0, 7)));
        assertSample(ValueTable.read(Workbook.read(table.xlsx())));
    }

    @Test
    void aTotalsRowOfFormulasIsLeftOut() {
        assertThat(read("Item,A\nRug,1\nTotal,=SUM(B2:B2)").items()).containsExactly("Rug");
    }

    @Test
    void heirsAndItemsMayBeNumbered() {
        ValueTable table = read("Item,1,2\n1,5,6\n2,7,8");
        assertThat(table.heirs()).containsExactly("1", "2");
        assertThat(table.wholeValues()).isDeepEqualTo(new long[][] {{5, 7}, {6, 8}});
    }

    @Test
    void theSeparatorSettlesThousandsOnlyWithANote() {
        assertThat(read("Item;A\nRug;1.500").sum(0)).isEqualByComparingTo("1500");
        assertThat(read("Item;A\nRug;1.500").notes()).singleElement().asString().contains("read as thousands");
        assertThat(read("Item,A\nRug,\"1,500\"").sum(0)).isEqualByComparingTo("1500");
        assertThat(read("Item,A\nRug,1.500").sum(0)).isEqualByComparingTo("1.5");
        assertThat(read("Item,A\nRug,1.500").notes()).singleElement().asString().contains("decimal point");
        assertThat(read("Item;A\nRug;1.500\nLamp;0.25").sum(0)).isEqualByComparingTo("1.75");
        for (String unsettled : List.of(
                "Item\tA\nRug\t1,500", "Item;A\nRug;1,500", "Item,A\nRug,€1.500", "Item;A\nRug;1.500\nB;1,5\nC;1.5")) {
            assertRefused(() -> read(unsettled), "Row 2", "two ways");
        }
    }

    @Test
    void refusesWithRowColumnAndCause() {
        assertRefused(() -> read("Item,A,B\nRug,1,n/a"), "Row 2, column C (B)", "not a number");
        assertRefused(() -> read("Item,A,B\n\nRug,,1"), "Row 3, column B (A)", "missing");
        assertRefused(() -> read("Item,A,B\nRug,1"), "Row 2, column C (B)", "missing");
        assertRefused(() -> read("Item,A,B\nRug,1,200,3"), "Row 2, column D", "more cells");
        assertRefused(() -> read("Item,A,,B\nRug,1,2,3"), "Row 2, column C", "no heir’s name");
        assertRefused(() -> read("Item,A,a\nRug,1,2"), "Row 1, column C", "Two heirs");
        assertRefused(() -> read("Item,A\nRug,1\nRug,2"), "Row 3", "already in row 2");
        assertRefused(() -> read("Item,A\nRug,1\n,2"), "Row 3", "no name");
        assertRefused(() -> read("Item,A\nRug,1\nTotal,2"), "Row 3", "adds up to 1");
        assertRefused(() -> read("Item,A\nRug,1\nSubtotal,1\nLamp,2"), "Row 3", "row of totals");
        assertRefused(() -> read("Rug,1,2\nLamp,3,4"), "Item,Anna,Ben");
        assertRefused(() -> read("A,B\n1,2\n3,4"), "No column names the items");
        assertRefused(() -> read("Item,A,B"), "no things");
    }

    @Test
    void namesEachLimit() {
        String heirs = IntStream.range(0, 21).mapToObj(heir -> ",H" + heir).collect(Collectors.joining());
        assertRefused(() -> read("Item" + heirs + "\nRug" + ",1".repeat(21)), "21 heirs", "20");
        String items =
                IntStream.range(0, 2001).mapToObj(item -> "\nI" + item + ",1").collect(Collectors.joining());
        assertRefused(() -> read("Item,A" + items), "2,001 items", "2,000");
        ValueTable fine = read("Item,A\nHouse,1000000000\nPin,0.5\nTotal,1000000000.5");
        assertRefused(fine::wholeValues, "House", "1,000,000,000", "--scale");
        assertThat(fine.scaled().wholeValues()).isDeepEqualTo(new long[][] {{999, 1}});
    }
}
