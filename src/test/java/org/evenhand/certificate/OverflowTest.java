package org.evenhand.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.stream.LongStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Test;

/** The edges that "Size of the numbers" in docs/certificate.md gives, on that page's example. */
class OverflowTest {
    private static final Problem EXAMPLE = Problem.withEqualShares(new long[][] {{4, 3, 3}, {4, 3, 3}});
    private static final long LARGEST = Long.MAX_VALUE;

    @Test
    void theSumOfThePricesMustFit() {
        // Both need 6, and the three items are bid for at 10 times the rate.
        holds(0, 6, LARGEST / 10, LARGEST / 10, 0);
        isTooLarge(0, 6, LARGEST / 10 + 1, LARGEST / 10 + 1, 0);
    }

    @Test
    void aRebateTimesItsSeatsMustFitThoughItWouldCancelOut() {
        holds(0, 6, 1, 1, LARGEST / 2);
        isTooLarge(0, 6, 1, 1, LARGEST / 2 + 1);
    }

    @Test
    void theRunningSlackMustFitThoughTheLastWould() {
        // The tiers are 4 and 7, with one seat each: the slack passes through 10 less both rebates.
        long half = 1L << 62;
        holds(1, 7, 1, 1, half + 3, half + 6);
        isTooLarge(1, 7, 1, 1, half + 4, half + 7);
    }

    private static void holds(int rank, long level, long... ratesAndRebates) {
        assertThat(check(rank, level, ratesAndRebates).provedRanks()).isEqualTo(2 * rank);
    }

    private static void isTooLarge(int rank, long level, long... ratesAndRebates) {
        assertThatThrownBy(() -> check(rank, level, ratesAndRebates)).hasMessageContaining("too large");
    }

    /** One claim with one step of rates, after the example's own first claim if it is about the second rank. */
    private static Finding check(int rank, long level, long... ratesAndRebates) {
        byte[] step = written(LongStream.concat(LongStream.of(1), LongStream.of(ratesAndRebates))
                .toArray());
        var certificate = new ByteArrayOutputStream();
        certificate.writeBytes(written('E', 'H', 'C', 1, rank + 1));
        certificate.writeBytes(rank == 0 ? new byte[0] : written(0, 5, 5, 2, 1, 1, 1, 0));
        certificate.writeBytes(written(rank, level, step.length));
        certificate.writeBytes(step);
        return CertificateChecker.check(EXAMPLE, new Allocation(new int[] {0, 1, 1}), certificate.toByteArray());
    }

    private static byte[] written(long... numbers) {
        var bytes = new ByteArrayOutputStream();
        for (long number : numbers) {
            long rest = number;
            for (; rest > 0x7f; rest >>= 7) {
                bytes.write((int) (rest & 0x7f) | 0x80);
            }
            bytes.write((int) rest);
        }
        return bytes.toByteArray();
    }
}
