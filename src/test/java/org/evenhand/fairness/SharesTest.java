package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {
    private static List<Share> parse(String typed) {
        return Shares.parse(List.of(typed.split(";", -1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";;|[1/3, 1/3, 1/3]",
                "1/3; 2 / 6 ;⅓|[1/3, 1/3, 1/3]",
                "3;1;1;1|[1/2, 1/6, 1/6, 1/6]",
                "50%;1/4;12,5 %;12.5%|[1/2, 1/4, 1/8, 1/8]",
                "33⅓%;66 2/3 %|[1/3, 2/3]",
                "0.125;.375|[1/4, 3/4]"
            })
    void readsFractionsPercentagesAndParts(String typed, String shares) {
        assertThat(parse(typed)).hasToString(shares);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "33.33%;33.33%;33.33%|-1|1/3 instead",
                "1/2;1/4|-1|75%",
                "1/2;|1|every heir",
                "1/2;2|1|same way",
                "1;0|1|more than zero",
                "1/0;1|0|as a fraction",
                "1;-1|1|as a fraction",
                "1,000;500|0|as a fraction",
                "1000001;1|-1|1,000,000"
            })
    void refusesWithTheHeirAndTheCause(String typed, int index, String cause) {
        assertThatThrownBy(() -> parse(typed))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Shares.Invalid.class,
                        invalid -> assertThat(invalid.index()).isEqualTo(index));
    }

    @Test
    void weightsAreTheSmallestWholeNumbers() {
        assertThat(Shares.weights(parse("1/2;1/6;1/6;1/6"))).containsExactly(3, 1, 1, 1);
        assertThat(Shares.weights(List.of(new Share(2, 7), new Share(4, 7)))).containsExactly(1, 2);
    }
}
