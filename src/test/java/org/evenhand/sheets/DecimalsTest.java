package org.evenhand.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.sheets.SampleFiles.assertRefused;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0|0
            12.50|12.50
            12,5|12.5
            ,5|0.5
            0,125|0.125
            1234.567|1234.567
            $1,299.99|1299.99
            1.299,99 €|1299.99
            1,000,000,000|1000000000
            1.000.000|1000000
            1\u202F234,567|1234.567
            CHF 1'200.50|1200.50
            Rs. 1,23,456|123456
            US$ 40|40
            $.50|0.50
            40 SEK|40
            150,- kr|150
            40 points|40
            1.2000E+04|12000
            １２．５|12.5
            +7|7
            """)
    void readsExactly(String typed, BigDecimal value) {
        assertThat(Decimals.parse(" " + typed + "\u00A0")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""|Enter a number
            -5|negative
            -$5|negative
            €−5|negative
            (5.00)|negative
            $150-300|range
            $150 to $300 (model dependent)|range
            1000000000.01|1,000,000,000
            1e999|too large
            1e-999|decimal places
            1,234|Type 1234 if you mean thousands, or 1.2340 if
            €1.500|Type 1500 if you mean thousands, or 1.5 if
            2024-01-05|date
            NaN|not a number
            about 5|not a number
            1,2,3|not a number
            1.234.56|not a number
            12 34|not a number
            5k|not a number
            2²|not a number
            1½|not a number
            """)
    void refusesWithTheCause(String typed, String cause) {
        assertRefused(() -> Decimals.parse(typed), cause);
    }

    @Test
    void aVeryLongTextIsNotQuotedInFull() {
        assertRefused(() -> Decimals.parse("9".repeat(100_000)), "“" + "9".repeat(60) + "…” is too long");
    }

    @Test
    void readsBackWhatItFormats() {
        Random random = new Random(3);
        for (int round = 0; round < 1000; round++) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt(2_000_000), random.nextInt(8) - 2);
            assertThat(Decimals.parse(Decimals.format(value))).isEqualByComparingTo(value);
        }
    }
}
