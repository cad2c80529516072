package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRead;
import static org.evenhand.sheets.SampleFiles.assertRefused;
import static org.evenhand.sheets.SampleFiles.inCurrency;
import static org.evenhand.sheets.SampleFiles.list;

import java.io.IOException;
import java.util.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists whose figures or headings can be taken for something else. A backslash stands for the end of a line. */
class FiguresAndHeadingsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            struck-price.docx       | USD | Oak chest =350; Wall clock =75; Mirror =60 | struck out in rows 2, 3
            form-cell.docx          | USD | Oak chest @Hall =350; 4 × Dining chair @Kitchen =200; Wall clock @Study =90 | all the pieces
            form-rows.docx          | USD | Oak chest @Hall =350; Mirror @Hall =60; Rug @Study =70 |
            struck-row.xlsx         | USD | Oak chest =350; Wall clock =90 | Row 3 was left out: it is struck out
            point-thousands-clp.csv | CLP | Mesa de pino =150000; Sillón =25000; Lámpara =8500 | read as thousands
            peso-sign.csv           | ARS | Ropero =80000; Radio =45000; Pava =8500 | read as thousands
            two-row-heading.xlsx    | USD | Double bed @Bedroom =200; Wall clock @Hall =90; Bookcase @Study =50 | Purchase price”) was not used
            formula-zero.xlsx       | USD | Oak chest ?; Mirror ? | (“Paid”) was not used
            low-high.csv            | EUR | Commode en noyer =200; Fauteuil =40; Pendule =80 | its middle was taken
            chinese-headings.csv    | CNY | 4 × 藤椅 @阳台 =150 each; 座钟 @客厅 =800; 2 × 樟木箱 @卧室 =500 each | Row 5 was left out: a total
            portuguese-qtd.csv      | EUR | 4 × Cadeira =15 each; Mesa =80 | one piece
            paste-comma-dash.txt    | NOK | Skap =950; Veggur =450; Lampe =300 |
            riyal-sign.csv          | SAR | Carpet =2500; Coffee pot =180 |
            paste-checklist.txt     | USD | Oak chest; Mirror; Kettle |
            web-export.xls          | USD | Oak chest @Hall =350; Mirror @Hall =60 |
            paste-quantities.txt    | USD | 6 × wine glasses =30; 12 × Plates =60; 4 × stools =25 each; Desk =300 | prices in rows 1, 2
            unit-and-total.csv      | USD | 4 × Chair =25 each; 12 × Plates =90; Vase =50 | Rows 3, 4 have no price for one
            unknown-headings.csv    | USD | Dresser @Hall; Crib @Attic | Your first name
            """)
    void readsTheSampleOfEachKind(String file, String currency, String things, String note) throws IOException {
        assertRead(inCurrency(currency, list(file), file.startsWith("paste-")), things, note);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EUR | Item,Value\\Piano,1.500\\Rug,80                | Piano =1500; Rug =80       | read as thousands
            EUR | Item,Value\\Piano,1.500\\Rug,12.50             | Piano ?; Rug =12.5         |
            EUR | Item;Value\\Piano;1.500 €\\Rug;12,50 €         | Piano =1500; Rug =12.5     | read as thousands
            COP | Item,Value\\Piano,$ 1.250.000\\Rug,$ 80.000    | Piano =1250000; Rug =80000 | read as thousands
            USD | Item,Value\\Piano,1.500\\Rug,80                | Piano ?; Rug =80           |
            USD | Item,Value\\Piano,33.333\\Rug,12.50            | Piano =33.33; Rug =12.5    | decimal point
            KWD | Item,Value\\Piano,1.500\\Rug,0.250             | Piano =1.5; Rug =0.25      |
            JPY | Item,Value\\Piano,"120,000円"\\Rug,５０００円  | Piano =120000; Rug =5000   |
            USD | Item,Value\\Piano,5000円                       | Piano ?                    |
            USD | 品名,単価（円）\\机,5000                       | 机 ?                       |
            INR | Item,Value\\Cot,"Rs 4,500/-"\\Fan,"Rs. 1,23,000"\\Mat,₹90/- | Cot =4500; Fan =123000; Mat =90 |
            SAR | Item,Value\\Rug,٢٬٥٠٠ ر.س\\Pot,180 ريال        | Rug =2500; Pot =180        |
            HUF | Tárgy;Ár\\Szék;5 000 Ft\\Asztal;12.000,- Ft    | Szék =5000; Asztal =12000  | read as thousands
            IDR | Item,Value\\Meja,Rp 150.000\\Kursi,Rp75.000    | Meja =150000; Kursi =75000 | read as thousands
            ZAR | Item,Room,Value\\Bed,R 2,R 1 500               | Bed @R 2 =1500             |
            PEN | Item,Value\\Mesa,S/ 150\\Silla,S/. 20          | Mesa =150; Silla =20       |
            SEK | Item;Value\\Bord;450:-\\Stol;90 kronor         | Bord =450; Stol =90        |
            KRW | Item,Value\\Desk,"50,000원"                    | Desk =50000                |
            USD | Item,Value\\Rug,5k\\Ladder,12 Ft               | Rug ?; Ladder ?            |
            USD | Item,Value\\Chest,~~500~~ 350\\~~Mirror~~,60   | Chest =350                 | Row 3 was left out: it is struck
            USD | Item,Qty,Value\\Chair,4,$25 each\\Cup,6,$12 the lot | 4 × Chair =25 each; 6 × Cup =12 | all the pieces
            USD | Item,Qty,Value\\Stamp,"3,000",90               | 3000 × Stamp =90           | all the pieces
            USD | Item,Value ($000)\\House piano,12              | House piano =12000         | multiplied by 1,000
            JPY | 品名,評価額（万円）\\掛け軸,3.5                | 掛け軸 =35000              | multiplied by 10,000
            INR | Item,Amount (Rs. in lakhs)\\Necklace,2.5       | Necklace =250000           | multiplied by 100,000
            INR | Item,Nos,Rate,Amount (lakhs)\\Bangle,4,50000,2\\Necklace,1,,2.5 | 4 × Bangle =50000 each; Necklace =250000 | has no price for one piece
            EUR | Gegenstand;Anzahl;Wert/Stk.\\Stuhl;6;40        | 6 × Stuhl =40 each         | one piece
            SEK | Föremål;Värde (tkr)\\Bil;85                    | Bil =85000                 | multiplied by 1,000
            JPY | （単位：千円）,\\品名,評価額\\掛け軸,120       | 掛け軸 =120000             | multiplied by 1,000
            JPY | 品名,評価額（百万円）\\家,2                    | 家 =2000000                | multiplied by 1,000,000
            USD | In thousands of dollars,\\Item,Value\\Car,12   | Car =12000                 | multiplied by 1,000
            USD | House in Thousand Oaks,\\Item,Value\\Rug,12    | Rug =12                    | above the headings
            USD | All values in CAD,\\Item,Value\\Rug,12         | Rug ?                      | above the headings
            MXN | Objeto,Valor (dólares)\\Mesa,4500              | Mesa ?                     |
            EUR | Gegenstand;Wert (DM)\\Tisch;4500               | Tisch ?                    |
            USD | Item,Value\\Chairs (6),$40 each\\Two cups,$5 each | 6 × Chairs =40 each; Two cups =5 | does not say in figures
            USD | Item,Price each\\Plates x12,5\\Rug,9           | 12 × Plates =5 each; Rug =9 | one piece
            USD | Item,Qty,Value,Notes\\Plate,6,5,price per plate | 6 × Plate =5              | also says “price per plate”
            USD | Item,Value\\Kitchen,120\\Kettle,20\\Table,100\\Bedroom,350\\Bed,350\\Total,470 | Kettle @Kitchen =20; Table @Kitchen =100; Bed @Bedroom =350 | a heading
            USD | Item,Value\\Rug,20\\Bed,100\\Desk,7\\Everything,127 | Rug =20; Bed =100; Desk =7; Everything =127 | all the other rows together
            USD | Item,Value 2015,Value 2026\\Rug,90,40          | Rug =40                    | 2015”) was not used
            USD | Item,Old value,New value\\Rug,90,40            | Rug =40                    | Old value”) was not used
            USD | Item,Qty,Value\\Rug,1,9\\Item,Qty,Value each\\Fork,12,20 | Rug =9; 12 × Fork =20 | stands below “Value each”
            USD | Item,Low,High\\Desk,100,300\\Rug,,60           | Desk =200; Rug =60         | its middle
            USD | Item,High estimate,Low estimate\\Desk,300,100  | Desk =200                  | its middle
            USD | Item,Low est.,High est.,Agreed value\\Desk,100,300,250 | Desk =250          | were not used
            EUR | Gegenstand;Wert von;Wert bis\\Uhr;20;50        | Uhr =35                    | its middle
            USD | Item,Qty,Unit price,Value\\Chair,4,25,100\\Cup,6,2, | 4 × Chair =100; 6 × Cup =2 each | Row 3 has no total
            USD | Item,Qty,Each,Total\\Chair,4,25,100\\Cup,6,,18 | 4 × Chair =100; 6 × Cup =18 | all the pieces
            USD | Item,Qty,Unit price,Total\\Chair,4,25,100\\Cup,6,2,120\\Pan,1,5,5 | 4 × Chair =25 each; 6 × Cup =2 each; Pan =5 | 6 × 2 is not 120
            USD | Item,Current value,Total paid\\Sofa,300,2000\\Rug,,90 | Sofa =300; Rug      | (“Total paid”) was not used
            """)
    void readsFigures(String currency, String lines, String things, String note) {
        assertRead(read(currency, lines), things, note);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            USD | Item,Value,\\,Purchase,Current\\Sofa,900,200                    | Sofa =200 | Value Purchase
            USD | ,Purchase,,Today,\\Item,Date,Price,Date,Price\\Sofa,2001,900,2026,200 | Sofa =200 | Purchase Price
            USD | Item,Purchase,Market\\name,price,value\\Sofa,900,200            | Sofa =200 | Purchase price
            USD | Item,Room,Estimate,\\,,Low,High\\Sofa,Hall,100,200              | Sofa @Hall =150 | its middle
            USD | Estate of Ann,,\\Thing,,Figures,\\Item,Room,Cost,Appraisal\\Sofa,Hall,900,200 | Sofa @Hall =200 | Rows 1, 2 were left out
            USD | Item,Location,,Value\\,Floor,Room,\\Sofa,Upper,Study,200        | Sofa @Study =200 | Location Floor
            USD | Item,Value\\Piano,unknown\\Rug,5\\Lamp,6                        | Piano ?; Rug =5; Lamp =6 |
            USD | Item,Value\\Item,Value\\Rug,5                                   | Rug =5 | the headings again
            USD | Timestamp,Name,Which item are you adding?,Which room is it in?,How many of them are there?,Roughly what would it sell for (your estimate)?\\1/2/2026 10:02,Sam,Stool,Hall,3,60 | 3 × Stool @Hall =60 | (“Name”) were not used
            USD | Who are you?,What should we call it?,Tell us about it,Where in the house can we find it?\\Sam,Crib,Painted white,Attic | Crib @Attic | Who are you
            USD | Picture of the living room,A nice piece in good condition\\Rug,Worn | Picture of the living room; Rug | No headings were recognised
            BRL | Objeto;Cômodo;Qtde;Valor unitário;Valor total\\Cadeira;Sala;4;R$ 150,00;R$ 600,00\\Total geral;;;;R$ 600,00 | 4 × Cadeira @Sala =150 each | Row 3 was left out: a total
            EUR | Artigo,Preço de compra,Valor atual\\Sofá,900,200\\Soma,900,200  | Sofá =200 | Row 3 was left out: a total
            JPY | No.,品名,保管場所,数量,単価,金額\\1,椅子,居間,4脚,"3,000","12,000"\\2,体重計,洗面所,1,500,500\\,居間小計,,,,"12,500"\\,合　計,,,,"12,500" | 4 × 椅子 @居間 =3000 each; 体重計 @洗面所 =500 | Rows 4, 5 were left out: a total
            JPY | 品目,購入価格,評価額\\着物,"300,000","20,000"                   | 着物 =20000 | 購入価格
            TWD | 編號,物品名稱,數量,估價\\1,花瓶,2,3000元\\,總計,,3000元         | 2 × 花瓶 =3000 | Row 3 was left out: a total
            CNY | 名称,价值\\客厅,\\沙发,800\\卧室：,\\床,500                     | 沙发 @客厅 =800; 床 @卧室 =500 | Rows 2, 4
            """)
    void readsHeadings(String currency, String lines, String things, String note) {
        assertRead(read(currency, lines), things, note);
    }

    @Test
    void anAmountInAFormMayBeInTheLocalSpellingToo() {
        assertThat(Money.parse("4,500円", Currency.getInstance("JPY"))).isEqualByComparingTo("4500");
        assertThat(Money.parse("R 90", Currency.getInstance("ZAR"))).isEqualByComparingTo("90");
        assertRefused(() -> Money.parse("90円", Currency.getInstance("USD")), "currency");
    }

    private static ItemList read(String currency, String lines) {
        return inCurrency(currency, lines.replace('\\', '\n').getBytes(UTF_8), false);
    }
}
