package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRead;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.inDollars;
import static org.evenhand.sheets.SampleFiles.list;
import static org.evenhand.sheets.SampleFiles.summary;
import static org.evenhand.sheets.SampleFiles.text;

import java.io.IOException;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemListTest {
    private static ItemList read(String file) throws IOException {
        return inDollars(
                file.startsWith("paste-")
                        ? Workbook.ofPastedLines(new String(list(file), UTF_8))
                        : Workbook.read(list(file)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            quantity-unit-price.csv | 6 × Dining chair =40 each; 12 × Teaspoon =5 each; Wall clock =90 | D (“Total”) was not used
            quantity-amount.csv | 6 × Dining chair @Kitchen; 12 × Teaspoon @Kitchen | read as how many
            purchase-price-wins.csv | Sofa =300; Radio =120 | (“Original cost”) was not used
            purchase-price-wins-insurance.csv | Sofa =300; Radio =120 | (“Replacement cost”) were not used
            other-currency.csv | Wall clock ?; Rug ?; Vase ? |
            total-rows.csv | Kettle @Kitchen =5; Oak table @Kitchen =80; Wall clock @Hall =90 | Rows 4, 6, 7 were left out
            paste-price-range.txt | Wall clock ?; Kettle ?; Oak table =80 |
            paste-thousands.txt | Piano =1200; Kettle =5 |
            dollar-thousands-text.xlsx | Piano =1200; Kettle =5 |
            sheet-per-room.xlsx | Kettle @Kitchen =5; Oak table @Kitchen =80; Wall clock @Hall =90; Bed @Bedroom =200; Lamp @Bedroom =10; Chest @Bedroom =60 |
            side-by-side.csv | Kettle =5; Oak table =80; Wall clock =90; Mirror =30 |
            author-dropped.csv | Collected Poems (Study) @Study =8; Collected Poems (Hall) @Hall =3 | into the description
            same-name-other-room.csv | Lamp (Bedroom) @Bedroom =10; Lamp (Study) @Study =25; Lamp (Hall) @Hall =5 | share a name
            merged-rooms.xlsx | Kettle @Kitchen =5; Oak table @Kitchen =80; Wall clock @Hall =90; Mirror @Hall =30 | Rows 3, 5 took
            room-heading-rows.csv | Kettle @KITCHEN =5; Oak table @KITCHEN =80; Wall clock @HALL =90 | Rows 2, 5
            paste-word-bullets.txt | Kettle @Kitchen =5; Oak table @Kitchen =80; Wall clock @Hall =90 |
            plain-list.txt | Kettle; Table, oak; Wall clock, brass, runs slow |
            hidden-row.xlsx | Kettle =5; Oak table =80; Wall clock =90 | Row 3 is hidden
            pictures.xlsx | Kettle =5 +photo; Wall clock =90 |
            picture-in-cell.xlsx | Kettle =5; Wall clock =90 | A (“Photo”) was not used
            leading-quote.tsv | "Harbour" oil painting =300; Kettle =5 |
            homebox-export.csv | Wall clock @Hall =90; Kettle @Kitchen =5 | may be far from
            sortly-export.csv | Wall clock @Hall =90; Mirror @Hall =30 | Row 2 was left out: a folder
            form-responses.csv | Wall clock @Hall =90; Kettle @Kitchen =5 | (“Timestamp”) was not used
            strict.xlsx | Wall clock @Hall =90; Oak table @Kitchen =80.5 |
            iso-date-cell.xlsx | Kettle =5 | (“Bought”) was not used
            no-styles.xlsx | Clock =30; Piano =20 |
            percent-cell.xlsx | Clock =30; Piano ? |
            fractions-of-a-cent.xlsx | Kettle =33.33; Oak table =28; Wall clock =90 | rows 2, 3 were rounded
            list.xls | Wall clock @Hall =90; Oak table @Kitchen =80.5 |
            list.ods | Wall clock @Hall =90; Oak table @Kitchen =80.5 |
            list.docx | Kettle @Kitchen =5; Oak table @Kitchen =80 |
            mac-roman.csv | Café table =80; Mum’s ring =200 | MacRoman
            windows-1250.csv | Zegar ścienny @Przedpokój =90; Stół dębowy @Kuchnia =80 | windows-1250
            """)
    void readsListsAsPeopleKeepThem(String file, String things, String note) throws IOException {
        assertRead(read(file), things, note);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Gegenstand;Anzahl;Einzelpreis;Gesamt/Stuhl;6;40,50;243 | 6 × Stuhl =40.5 each | one piece
            Item,Count,Total value/Chair,6 pcs,240 | 6 × Chair =240 | all the pieces
            Item,Qty,Total/Chair,x6,240/Rug,a few, | 6 × Chair =240; a few × Rug | all the pieces
            Item,Amount/Piano,2000/Rug,150 | Piano =2000; Rug =150 | read as money
            No.,Item,Value/1,Piano,2000/2,Rug,150 | Piano =2000; Rug =150 | A (“No.”) was not used
            Item,Value when new,Valuation date,Worth today/Sofa,2000,2024-01-02,300 | Sofa =300 | B (“Value when new”)
            Item,Value (£)/Sofa,300 | Sofa ? |
            Item,Value,Currency/Sofa,300,eur/Rug,20,USD | Sofa ?; Rug =20 |
            Item,Value/Total Gym,200/Rug,5/Total so far,205/Subtotal attic,9 | Total Gym =200; Rug =5 | Rows 4, 5
            Kitchen,Value,,Hall,Value/Kettle,5,,Clock,90/Pan,2,,, | Kettle @Kitchen =5; Pan @Kitchen =2; Clock @Hall =90 |
            Item,Value,Item,Value/Kettle,5,Clock,90 | Kettle =5; Clock =90 |
            No.,Item,Value/1,Kitchen,/2,Kettle,5 | Kettle @Kitchen =5 | Row 2 was left out
            Item,Value/Rug,5/Shed,/Rake,2 | Rug =5; Shed; Rake =2 |
            Item,Value/Living room,/TV,/Sofa,80/Upstairs:,/Bed,9 | TV @Living room; Sofa @Living room =80; Bed @Upstairs =9 | Rows 2, 5
            Item,Room,Value/Kettle,Kitchen,5/Pan,ditto,2/Key,,1 | Kettle @Kitchen =5; Pan @Kitchen =2; Key =1 | Row 3 took
            Title,Artist/Harbour,Ann/Harbour,Bo | Harbour (Artist: Ann); Harbour (Artist: Bo) | share a name
            Hall:/Piano $1,200/Table, oak $2,000 | Piano @Hall =1200; Table, oak @Hall =2000 |
            """)
    void readsOtherHeadingsAndLayouts(String lines, String things, String note) {
        assertRead(inDollars(text(lines.replace('/', '\n'))), things, note);
    }

    @Test
    void saysWhyAValueWasNotTaken() throws IOException {
        assertThat(read("other-currency.csv").entries())
                .allMatch(entry -> entry.line().valueProblem().contains("currency"));
        assertThat(read("paste-price-range.txt").entries().subList(0, 2))
                .allMatch(entry -> entry.line().valueProblem().contains("range"));
    }

    @Test
    void anAuthorGoesIntoTheDescription() throws IOException {
        assertThat(read("author-dropped.csv").entries())
                .map(entry -> entry.line().description())
                .containsExactly("Author: A. Writer", "Author: B. Author");
    }

    @Test
    void anEmptyPastedCellKeepsItsPlace() {
        assertRead(inDollars(Workbook.ofPastedLines("Piano\t\tParlour\t2000")), "Piano @Parlour =2000", null);
    }

    @Test
    void aCommaMarksThousandsOnlyWhereMoneyHasNoThirdDecimal() {
        Currency dinar = Currency.getInstance("KWD");
        Workbook workbook = text("Item,Value\nPiano,\"1,200\"");
        assertThat(summary(inDollars(workbook))).isEqualTo("Piano =1200");
        assertThat(summary(ItemList.read(workbook, ListLayout.guess(workbook), dinar)))
                .isEqualTo("Piano ?");
        assertRefused(() -> Money.parse("1,200", dinar), "two ways");
    }

    @ParameterizedTest
    @CsvSource({
        "USD,US$90,C$90",
        "CAD,$90,US$90",
        "GBP,90 pounds,90 €",
        "EUR,90 euros,CHF 90",
        "SEK,90 kr,90 NOK",
        "KRW,₩90,¥90"
    })
    void anAmountIsTakenInItsOwnCurrencyAlone(String code, String own, String foreign) {
        assertThat(Money.parse(own, Currency.getInstance(code))).isEqualByComparingTo("90");
        assertRefused(() -> Money.parse(foreign, Currency.getInstance(code)), foreign, code);
    }

    @Test
    void anHeirsSheetIsNotGuessedAt() {
        List<String> items = List.of("Wall clock", "Kettle", "Clock", "Piano");
        assertRefused(
                () -> ValuationSheet.read(Workbook.read(list("heir-point-thousands.csv")), items), "1.500", "two ways");
        assertRefused(() -> ValuationSheet.read(Workbook.read(list("percent-cell.xlsx")), items), "Row 3", "20%");
        assertRefused(
                () -> LimitColumns.read(
                        text("Item,Your value,The most I could pay\nKettle,1,£50"), items, Currency.getInstance("USD")),
                "column C",
                "currency");
    }
}
