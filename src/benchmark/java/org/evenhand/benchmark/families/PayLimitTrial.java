package org.evenhand.benchmark.families;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.estate.Silence;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.rule.Division;
import org.evenhand.record.Canonical;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.record.third.rule.Capping;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;

/** What firm limits on paying cost a simulated family: in attempts, in time, and in wanted things that go to nobody. */
final class PayLimitTrial {
    private static final List<Limited> ROWS = List.of(
            new Limited(0, 0),
            new Limited(1, 0),
            new Limited(3, 0),
            new Limited(4, 200),
            new Limited(4, 20),
            new Limited(4, 0));

    /** So many heirs can pay at most so many dollars. The others set no limit. */
    private record Limited(int heirs, long dollars) {}

    private PayLimitTrial() {}

    static void run(List<SimulatedFamily> families, Random random, PrintWriter out) {
        List<Household> houses =
                families.stream().map(family -> appraised(family, random)).toList();
        out.println(
                "| Heirs with a limit | Worst-off heir | Mean | Attempts: median, most | Seconds: median, most | Unproved |");
        out.println("|---|---|---|---|---|---|");
        for (Limited limited : ROWS) {
            List<Divided> results = new ArrayList<>();
            List<Integer> attempts = new ArrayList<>();
            List<Double> seconds = new ArrayList<>();
            int unproved = 0;
            for (SimulatedFamily family : families) {
                Household house = houses.get(results.size());
                List<Wishes> wishes = wishes(family, house, limited);
                long start = System.nanoTime();
                Division division = house.divide(wishes);
                seconds.add((System.nanoTime() - start) / 1e9);
                attempts.add(Canonical.read(division.workings(), Capping.class)
                                .attempts()
                                .size()
                        + 1);
                results.add(new Divided(family, division.given().owners()));
                unproved += division.drawn().verdict().proved() ? 0 : 1;
            }
            Collections.sort(attempts);
            Collections.sort(seconds);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% | %d, %d | %.1f, %.1f | %d |%n",
                    limited.heirs == 0 ? "none" : limited.heirs + ", of $" + limited.dollars,
                    Divided.worstOffPercent(results),
                    Divided.meanPercent(results),
                    attempts.get(attempts.size() / 2),
                    Collections.max(attempts),
                    seconds.get(seconds.size() / 2),
                    Collections.max(seconds),
                    unproved);
        }
    }

    /** In steps of $5. A thing's price follows its fame, and a keepsake has none. */
    private static Household appraised(SimulatedFamily family, Random random) {
        List<Item> items = IntStream.range(0, SimulatedFamily.THINGS)
                .mapToObj(thing -> {
                    double steps = Math.pow(family.fame()[thing], 1.6) * 4 * Math.exp(random.nextGaussian(0, 0.5));
                    long appraisal = SimulatedFamily.isKeepsake(thing) ? 0 : 5_00 * (long) Math.ceil(steps);
                    return Household.item(thing, appraisal, 1, OptionalInt.empty());
                })
                .toList();
        return new Household(
                ThirdRound.RULE,
                Household.rules("USD", Silence.LEFT_OUT, true, 0),
                Collections.nCopies(SimulatedFamily.HEIRS, ""),
                items,
                random.nextInt());
    }

    private static List<Wishes> wishes(SimulatedFamily family, Household house, Limited limited) {
        List<Wishes> all = new ArrayList<>();
        for (SimulatedHeir heir : family.heirs()) {
            Wishes own = house.wishes(house.uploaded(Asking.SECOND_LOOK.sheetOf(heir)));
            all.add(
                    all.size() < limited.heirs
                            ? new Wishes(
                                    own.values(), own.spare(), new StatedLimits(List.of(), 100 * limited.dollars, null))
                            : own);
        }
        return all;
    }
}
