package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRead;
import static org.evenhand.sheets.SampleFiles.inCurrency;
import static org.evenhand.sheets.SampleFiles.inDollars;
import static org.evenhand.sheets.SampleFiles.summary;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines as people type them. A backslash stands for the end of a line. */
class TypedListsTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            USD | 6 wine glasses $30                    | 6 × wine glasses =30      | all its pieces together
            USD | 4x stools @ $25\\Cups × 8, $2 ea.     | 4 × stools =25 each; 8 × Cups =2 each | how many
            USD | Plates (12) - $60\\Forks, 6 pcs: $9   | 12 × Plates =60; 6 × Forks =9 | how many
            USD | Towels $5 each x3\\Mugs (x4) $8 for all | 3 × Towels =5 each; 4 × Mugs =8 | how many
            USD | 3,000 stamps                          | 3000 × stamps             | how many
            EUR | 4 Stühle à 25 €\\Teller 12x           | 4 × Stühle =25 each; 12 × Teller | how many
            JPY | 椅子4脚 12,000円\\机：5000円          | 4 × 椅子 =12000; 机 =5000 | how many
            USD | 1965 Mustang $9,000\\55 inch TV $100\\3 piece suite $80\\4 x 6 rug $20 | 1965 Mustang =9000; 55 inch TV =100; 3 piece suite =80; 4 x 6 rug =20 |
            USD | BMW X5 $900\\Jeep 4x4 $800\\Photo 5 x 7 $2\\Tea set, 12 pieces $40\\Print (1962) $9 | BMW X5 =900; Jeep 4x4 =800; Photo 5 x 7 =2; Tea set, 12 pieces =40; Print (1962) =9 |
            USD | Audi RS 4\\Paint, 2 CUP\\Rug 5 ft     | Audi RS 4; Paint, 2 CUP; Rug 5 ft |
            USD | Two chairs $25 each                   | Two chairs =25            | does not say in figures how many
            USD | Volvo 240 500 dollars                 | Volvo 240 =500            | two ways
            USD | Volvo 240 $500                        | Volvo 240 =500            |
            EUR | Canapé 1 500 €                        | Canapé =1500              | two ways
            EUR | Canapé : 1 500 €\\Piano 1.200 €       | Canapé =1500; Piano =1200 | read as thousands
            NOK | Skap 950,-\\Stol 4 kr 300             | Skap =950; Stol 4 =300    |
            INR | Cot Rs 4,500/-\\Fan - 900/-           | Cot =4500; Fan =900       |
            PLN | Zegar 90 zł\\Stół 80 złotych          | Zegar =90; Stół =80       |
            USD | Clock 300 kr                          | Clock ?                   |
            USD | Desk $300, scratched\\Bed (worth about $90)\\Rug $20 obo | Desk =300; Bed =90; Rug =20 |
            USD | Desk $300 (paid $900)                 | Desk =300                 |
            USD | Desk $500, now $350                   | Desk ?                    |
            USD | Desk, paid $900                       | Desk, paid =900           | once cost
            USD | Box with a $20 coin inside            | Box with a $20 coin inside | left in the name
            USD | $300 Desk\\$20 - Rug\\Key             | Desk =300; Rug =20; Key   |
            USD | Sofa - 300\\Rug: 25\\Key              | Sofa =300; Rug =25; Key   | read as prices
            USD | Sofa - 1965\\Rug - 1972               | Sofa - 1965; Rug - 1972   |
            USD | Desk ~~$500~~ $350\\~~Mirror~~ $60\\- ~~Rug $9~~ | Desk =350      | Rows 2, 3 were left out: they are struck
            USD | From the house\\1. Piano\\2.Rug\\(3) Lamp     | From the house; Piano; Rug; Lamp  |
            USD | [ ] Piano\\* [X] Rug\\☑ Lamp\\1. [ ] Fan\\a) Key | Piano; Rug; Lamp; Fan; Key |
            USD | 1 Piano\\2 Rug\\3 Lamp                | Piano; Rug; Lamp          | read as numbering
            USD | Item\\Piano $5\\Rug $6\\Total: $11    | Piano =5; Rug =6          | Row 4 was left out: a total
            EUR | Lampe 12€50\\Vase 8€90                | Lampe =12.5; Vase =8.9    |
            USD | Loan on car -$2,000                   | Loan on car =2000         | minus sign
            USD | Sofa $400 (now $250)                  | Sofa =400                 | also has $250
            USD | 4 prints $20 - each\\4 stools $15 (per stool)\\Cups x4 $2/each | 4 × prints =20 each; 4 × stools =15 each; 4 × Cups =2 each | how many
            USD | Chairs $40 x 6                        | 6 × Chairs =40 each       | may be the price of them all
            GBP | 3 rugs at £50                         | 3 × rugs =50 each         | may be the price of them all
            GBP | Clock at £50\\2 rugs valued at £9     | Clock =50; 2 × rugs =9    | all its pieces together
            JPY | 椅子×4 1脚5,000円\\机 １２０，０００円 | 4 × 椅子 =5000 each; 机 =120000 | price of one piece
            INR | Necklace 3.5 lakh                     | Necklace 3.5 lakh         | left in the name
            JPY | 掛け軸 3万円                          | 掛け軸 3万円              | left in the name
            USD | Ring 18k\\Car 15 000 dollars          | Ring 18k; Car =15000      |
            SEK | Stolar 4 st 250 kr/st\\Summa 1000 kr  | 4 × Stolar =250 each      | a total
            USD | Sofa 400\\Rug, 25\\Desk 1,200\\Key    | Sofa =400; Rug =25; Desk =1200; Key | read as prices
            USD | Sofa 400\\Rug 25\\Desk 90\\Singer, 1952 | Sofa =400; Rug =25; Desk =90; Singer, 1952 | “1952” was left in the name
            EUR | Waage 12,50\\Uhr\\Vase             | Waage 12,50; Uhr; Vase    | “12,50” was left in the name
            JPY | 箪笥 ¥250,000-                        | 箪笥 =250000              |
            USD | Box 21\\Box 22\\Box 23\\Plates 6      | Box 21; Box 22; Box 23; Plates 6 |
            USD | 1 Sofa\\2 Desk\\3 Lamp\\4 Rug\\6 Bed  | Sofa; Desk; Lamp; Rug; Bed | read as numbering
            USD | Desk $350\\Clock $900\\Rug\t$20       | Desk =350; Clock =900; Rug =20 |
            USD | Hall:\\Piano\\Attic:                  | Piano @Hall               |
            """)
    void readsLines(String currency, String lines, String things, String note) {
        assertRead(inCurrency(currency, lines.replace('\\', '\n').getBytes(UTF_8), true), things, note);
    }

    @Test
    void aRowHasTheNumberOfItsLineAndKeepsItsRemark() {
        assertThat(inDollars(Workbook.ofPastedLines("Hall:\n\nDesk $300 (appraised)\n\nRug"))
                        .entries())
                .map(entry -> entry.place() + " " + entry.line().description())
                .containsExactly("3 appraised", "5 ");
    }

    @Test
    void aReaderWithoutQuantitiesKeepsTheNumberInTheName() {
        Workbook workbook = Workbook.ofPastedLines("6 wine glasses $30");
        assertThat(Inventory.read(workbook, InventoryLayout.guess(workbook)).lines())
                .map(line -> line.name() + " " + line.value())
                .containsExactly("6 wine glasses 30");
    }

    @Test
    void noLineLosesItsNameOrBreaksTheReader() {
        List<String> parts = List.of(
                "Desk", "椅子", "6", "1 500", "x", "×", "$", "€", "kr", ",-", "each", "(", ")", "-", ":", "~~", "[ ]",
                "1.", "2,000", "@");
        Random random = new Random(26);
        for (int round = 0; round < 500; round++) {
            String line = "Lamp "
                    + random.ints(random.nextInt(7), 0, parts.size())
                            .mapToObj(parts::get)
                            .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
            ItemList read = inCurrency("USD", (line + "\nRug").getBytes(UTF_8), true);
            assertThat(summary(read)).as(line).contains("Lamp", "Rug");
        }
    }
}
