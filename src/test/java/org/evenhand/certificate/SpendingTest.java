package org.evenhand.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.MoneyKnapsack;
import org.evenhand.proof.core.WorkCounter;
import org.junit.jupiter.api.Test;

/** Floors, as the search finds them and as the checker takes them, against trying every bundle. */
class SpendingTest {
    private static final long NO_BUNDLE = 100_000;

    /** The first heir can reach 2 with the two things that only they want, but cannot pay for both. */
    private static final Problem SHORT_OF_MONEY = Problem.limited(
            new long[][] {{1, 1, 2}, {0, 0, 2}}, new long[] {1, 1}, List.of(Limit.onMoney(0, new long[] {2, 2, 1}, 3)));

    private final Random random = new Random(1);

    @Test
    void theHighestFloorThatHoldsIsTheCostOfTheCheapestBundleWithinTheLimit() {
        int possible = 0;
        for (int run = 0; run < 1_000; run++) {
            Heir heir = someHeir();
            int need = heir.need();
            long least = heir.cheapest();
            Spending spending = heir.spending();

            spending.requireFloor(need, least);
            if (least < NO_BUNDLE) {
                possible++;
                assertThatThrownBy(() -> spending.requireFloor(need, least + 1))
                        .as("run %d", run)
                        .hasMessageContaining("a bundle costs less than its floor");
            }
        }
        assertThat(possible).isBetween(300, 900);
    }

    @Test
    void theSearchFindsThatFloorAndABundleThatCostsIt() {
        for (int run = 0; run < 1_000; run++) {
            Heir heir = someHeir();
            int need = heir.need();
            long least = heir.cheapest();
            MoneyKnapsack knapsack = heir.knapsack();

            assertThat(knapsack.floor(need, 0, 40, Long.MAX_VALUE).cost()).isEqualTo(Math.min(40, least));
            MoneyKnapsack.Floor floor = knapsack.floor(need, 0, NO_BUNDLE, Long.MAX_VALUE);
            assertThat(floor.cost()).as("run %d", run).isEqualTo(least);
            assertThat(floor.cover()
                            .map(slots -> Arrays.stream(slots)
                                    .mapToObj(heir.items()::get)
                                    .toList())
                            .map(heir::cost)
                            .orElse(NO_BUNDLE))
                    .isEqualTo(least);
        }
    }

    @Test
    void theSearchGivesUpOnAFloorThatTheCheckerWouldRefuseAsTooLong() {
        // Every set of the first seventeen has its own total, and only the last item, which does not fit, meets the
        // need.
        int need = 1 << 17;
        List<Spending.Item> items = IntStream.range(0, 18)
                .mapToObj(at -> at < 17 ? new Spending.Item(2, 1 << at, 0, 0) : new Spending.Item(1, need, 2, 0))
                .toList();
        Heir heir = new Heir(items, need, 1, 0);

        assertThatThrownBy(() -> heir.spending().requireFloor(need, 1)).hasMessageContaining("too many bundles");
        assertThat(heir.knapsack().floor(need, 0, 1, Long.MAX_VALUE).cost()).isZero();
    }

    @Test
    void theExampleOfTheManualHoldsOnlyWithItsFloorAndInVersionThree() {
        byte[] steps = {10, 1, 0, 2, 0, 0, 1, 0, 0};
        check(steps, CertificateVersion.THIRD);

        assertThatThrownBy(() -> check(steps, CertificateVersion.SECOND)).hasMessageContaining("out of range");
        assertThatThrownBy(() -> check(Arrays.copyOfRange(steps, 3, steps.length), CertificateVersion.THIRD))
                .hasMessageContaining("it ends too soon");
    }

    @Test
    void aFloorThatIsTooHighOrOutOfPlaceIsRefused() {
        assertThatThrownBy(() -> check(new byte[] {10, 2, 0, 2, 0, 0, 1, 0, 0}, CertificateVersion.THIRD))
                .hasMessageContaining("a bundle costs less than its floor");
        assertThatThrownBy(() -> check(new byte[] {10, 0, 2, 2, 0, 0, 1, 0, 0}, CertificateVersion.THIRD))
                .hasMessageContaining("no binding limit on money");
        assertThatThrownBy(() -> check(new byte[] {10, 1, 0, 1, 1, 1, 0, 0}, CertificateVersion.THIRD))
                .hasMessageContaining("no prices follow its floors");
    }

    private static void check(byte[] steps, CertificateVersion version) {
        Refutation refutation = new Refutation(SHORT_OF_MONEY, new long[] {2, 2}, new Numbers(steps), version);
        refutation.check(refutation.everything(0));
    }

    private Heir someHeir() {
        int need = random.nextInt(25);
        List<Spending.Item> items = random.ints(random.nextInt(11), 1, 10)
                .mapToObj(offer ->
                        new Spending.Item(offer, Math.min(need, offer), random.nextInt(15), random.nextInt(20)))
                .toList();
        return new Heir(items, need, 1 + random.nextInt(60), random.nextInt(4) * random.nextInt(100));
    }

    private record Heir(List<Spending.Item> items, int need, long room, long charge) {
        Spending spending() {
            return new Spending(items, room, charge, new Numbers(new byte[0]));
        }

        MoneyKnapsack knapsack() {
            MoneyKnapsack knapsack = new MoneyKnapsack(
                    IntStream.range(0, items.size())
                            .mapToObj(at -> new MoneyKnapsack.Item(
                                    at,
                                    items.get(at).offer(),
                                    items.get(at).units(),
                                    items.get(at).amount()))
                            .toList(),
                    room,
                    need,
                    new WorkCounter(() -> false));
            knapsack.setCosts(
                    items.stream()
                            .mapToInt(item -> (int) (item.price() + charge * item.amount() / room))
                            .toArray(),
                    charge);
            return knapsack;
        }

        long cheapest() {
            return IntStream.range(0, 1 << items.size())
                    .mapToObj(bits -> IntStream.range(0, items.size())
                            .filter(at -> (bits >> at & 1) == 1)
                            .mapToObj(items::get)
                            .toList())
                    .mapToLong(this::cost)
                    .min()
                    .orElseThrow();
        }

        long cost(List<Spending.Item> bundle) {
            boolean fits = bundle.stream().mapToInt(Spending.Item::units).sum() >= need
                    && bundle.stream().mapToLong(Spending.Item::amount).sum() <= room;
            return fits
                    ? charge + bundle.stream().mapToLong(Spending.Item::price).sum()
                    : NO_BUNDLE;
        }
    }
}
