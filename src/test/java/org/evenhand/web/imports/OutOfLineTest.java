package org.evenhand.web.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutOfLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 75 90 500350                      | 500350
            20 35 60 80 120 300 45585 45602      | 45585 45602
            2 800 1200 2500                      | 2
            5 1200                               |
            0 0 0 5 10 40                        |
            2 5 10 20 40 90 300 900 2400 8000    |
            """)
    void pointsAtWhatStandsApart(String list, String apart) {
        long[] amounts = Stream.of(list.split(" ")).mapToLong(Long::parseLong).toArray();
        OutOfLine line = OutOfLine.among(LongStream.of(amounts));
        assertThat(LongStream.of(amounts)
                        .filter(each -> line.isHigh(each) || line.isLow(each))
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(Objects.toString(apart, ""));
    }

    @Test
    void aChangedFigureIsJudgedByTheGapAndNotByTheLastFigureBeforeIt() {
        OutOfLine line = OutOfLine.among(LongStream.of(1, 4_000, 6_000, 30_000, 125_000_000));
        assertThat(LongStream.of(1, 3_500, 35_000, 125_000_000).filter(each -> line.isHigh(each) || line.isLow(each)))
                .containsExactly(1L, 125_000_000L);
    }
}
