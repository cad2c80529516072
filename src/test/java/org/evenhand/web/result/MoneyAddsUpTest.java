package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MoneyAddsUpTest {
    private static final List<String> HEIRS = List.of("Anna", "Ben", "Cleo");

    @Test
    void stampsAndChairsCountForWhatTheyWereAppraisedAt() {
        Family family = settling("USD", "0")
                .withItem(Map.of("name", "Stamps", "quantity", 1700, "appraisal", 500, "each", false))
                .withItem(Map.of("name", "Chairs", "quantity", 6, "appraisal", 100, "each", false))
                .opened();
        family.member("Anna").seal(Map.of("1,700 × Stamps", 1));
        family.member("Ben").seal(Map.of("6 × Chairs", 1));
        family.member("Cleo").post("valuation/nothing", Map.of()).ok();
        Member anna = family.divided().shared().finalized().member("Anna");

        assertThat(anna.get("settlement").texts("#settlement tbody tr"))
                .containsExactly("Anna $500 $200", "Ben $100 $200", "Cleo $0 $200");
        assertThat(Legible.text(anna.get("agreement.pdf").bytes()))
                .contains("$500", "$100")
                .doesNotContain("$493", "$99.96");
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"JPY, 0, 1", "JPY, 0, 2", "USD, 2, 3", "EUR, 2, 4", "KWD, 3, 5", "BHD, 3, 6"})
    void appraisalsAndPaymentsAddUpExactlyInTheCurrencysSmallestCoin(String currency, int decimals, long seed) {
        Random random = new Random(seed);
        Supplier<BigDecimal> amount = () -> BigDecimal.valueOf(1 + random.nextInt(999), decimals);
        BigDecimal money = amount.get();
        Family family = settling(currency, money.toPlainString());
        Map<String, BigDecimal> appraisals = new LinkedHashMap<>();
        for (String name : List.of("Cups", "Books", "Spoons", "Prints")) {
            appraisals.put(
                    name,
                    amount.get()
                            .multiply(BigDecimal.valueOf(1 + random.nextInt(9)))
                            .min(BigDecimal.valueOf(999, decimals)));
            family.withItem(Map.of(
                    "name",
                    name,
                    "quantity",
                    1 + random.nextInt(11),
                    "appraisal",
                    appraisals.get(name),
                    "each",
                    false));
        }
        family.opened();
        Map<String, BigDecimal> mostToPay = new HashMap<>();
        for (String name : HEIRS) {
            Member heir = family.member(name);
            Reply check = heir.value(heir.get("valuation").texts("h3").stream()
                    .collect(Collectors.toMap(card -> card, card -> 1 + random.nextInt(9))));
            mostToPay.put(name, number(check.texts("#could-pay strong").get(0)));
            check.press("Hand in my answers").ok();
        }
        Member mediator = family.divided().shared().mediator();

        List<String[]> pieces = mediator.get("allocation.csv")
                .body()
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        appraisals.forEach((name, whole) -> assertThat(
                        sum(pieces.stream().filter(row -> row[0].contains(name)).map(row -> new BigDecimal(row[4]))))
                .as(name)
                .isEqualByComparingTo(whole));
        Reply sheet = mediator.get("settlement");
        List<String> payments = sheet.texts("#payments li");
        assertThat(payments)
                .allMatch(payment -> number(payment).stripTrailingZeros().scale() <= decimals);
        assertThat(sum(payments.stream()
                        .filter(payment -> payment.contains("in the estate"))
                        .map(MoneyAddsUpTest::number)))
                .isEqualByComparingTo(money);
        BigDecimal share = sum(appraisals.values().stream())
                .add(money)
                .divide(BigDecimal.valueOf(HEIRS.size()), decimals, RoundingMode.DOWN);
        for (String heir : HEIRS) {
            List<BigDecimal> line = sheet.texts("#settlement tr:contains(" + heir + ") td").stream()
                    .map(MoneyAddsUpTest::number)
                    .toList();
            BigDecimal paid = sum(payments.stream()
                    .filter(payment -> payment.contains(heir))
                    .map(payment -> payment.startsWith(heir + " pays")
                            ? number(payment)
                            : number(payment).negate()));
            assertThat(line.get(0))
                    .isEqualByComparingTo(sum(
                            pieces.stream().filter(row -> row[5].equals(heir)).map(row -> new BigDecimal(row[4]))));
            assertThat(line.get(0).subtract(paid))
                    .isEqualByComparingTo(line.get(1))
                    .isBetween(share, share.add(BigDecimal.valueOf(1, decimals)));
            assertThat(paid).isLessThanOrEqualTo(mostToPay.get(heir));
        }
    }

    private static Family settling(String currency, String money) {
        return Family.start()
                .withHeirs(HEIRS.toArray(String[]::new))
                .withRules(Map.of("currency", currency, "settlement", "true"))
                .withRules(Map.of("money", money))
                .allJoined();
    }

    /** The one amount in a sentence; 0 if there is none. */
    private static BigDecimal number(String text) {
        return Pattern.compile("\\d[\\d,]*(\\.\\d+)?")
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> new BigDecimal(found.group().replace(",", "")))
                .orElse(BigDecimal.ZERO);
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
