package org.evenhand.benchmark.families;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Allocation;
import org.evenhand.record.third.leftovers.LeftoverDraw;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;

/**
 * Whether an heir gains by hiding wishes and asking for those things as leftovers afterwards. Nobody objects here, and nothing is
 * charged for them, which is the best case for the trick.
 */
final class HidingTrial {
    private static final double PLAIN = 2.5;
    private static final int FAVOURITES = 12;

    private enum Hidden {
        NOTHING("nothing"),
        PLAIN_THINGS("the plain things"),
        ALL_BUT_TWELVE("all but twelve favourites"),
        /** Needs the others' sealed answers, or a perfect guess at them. */
        UNWANTED("exactly what no other heir wants");

        final String title;

        Hidden(String title) {
            this.title = title;
        }
    }

    private HidingTrial() {}

    static void printHeadings(PrintWriter out) {
        out.println(
                "| Kind | The heir hides | And does no more | And asks afterwards | And says \"If nobody else wants it\" |");
        out.println("|---|---|--:|--:|--:|");
    }

    static void run(SimulatedFamily.Kind kind, List<SimulatedFamily> families, PrintWriter out) {
        Map<Hidden, double[]> parts = new EnumMap<>(Hidden.class);
        for (int at = 0; at < families.size(); at++) {
            SimulatedFamily family = families.get(at);
            Household house = Household.plain(ThirdRound.RULE, SimulatedFamily.HEIRS, SimulatedFamily.THINGS, at);
            List<Wishes> honest = family.heirs().stream()
                    .map(heir -> house.wishes(house.uploaded(Asking.SECOND_LOOK.sheetOf(heir))))
                    .toList();
            for (Hidden hidden : Hidden.values()) {
                IntPredicate hides = hides(hidden, family, honest);
                int[] silently = divided(house, honest, hides, false);
                double[] sums = parts.computeIfAbsent(hidden, absent -> new double[3]);
                sums[0] += part(family, silently);
                sums[1] += part(family, afterRequests(family, house, silently));
                sums[2] += part(family, divided(house, honest, hides, true));
            }
        }
        double honestly = parts.get(Hidden.NOTHING)[0];
        parts.forEach((hidden, sums) -> out.printf(
                Locale.ROOT,
                "| %s | %s | %+.1f%% | %+.1f%% | %+.1f%% |%n",
                kind.name().toLowerCase(Locale.ROOT),
                hidden.title,
                100 * (sums[0] / honestly - 1),
                100 * (sums[1] / honestly - 1),
                100 * (sums[2] / honestly - 1)));
    }

    private static IntPredicate hides(Hidden hidden, SimulatedFamily family, List<Wishes> honest) {
        List<Integer> ranked = family.heirs().get(0).wanted();
        return thing -> honest.get(0).values().get(thing) > 0
                && switch (hidden) {
                    case NOTHING -> false;
                    case PLAIN_THINGS -> family.fame()[thing] <= PLAIN;
                    case ALL_BUT_TWELVE -> ranked.indexOf(thing) >= FAVOURITES;
                    case UNWANTED ->
                        honest.stream().skip(1).allMatch(other -> other.values().get(thing) == 0);
                };
    }

    /** The owners, with the leftovers that go to those who sealed an offer to take them. */
    private static int[] divided(Household house, List<Wishes> honest, IntPredicate hides, boolean offersToTakeThem) {
        Wishes own = honest.get(0);
        List<Wishes> wishes = new ArrayList<>(honest);
        wishes.set(
                0,
                new Wishes(
                        IntStream.range(0, SimulatedFamily.THINGS)
                                .mapToObj(thing ->
                                        hides.test(thing) ? 0 : own.values().get(thing))
                                .toList(),
                        IntStream.range(0, SimulatedFamily.THINGS)
                                .filter(thing -> own.spare().contains(thing) || (offersToTakeThem && hides.test(thing)))
                                .boxed()
                                .toList(),
                        own.limits()));
        return house.divide(wishes).given().owners();
    }

    /** Every heir asks for each leftover that they want at all. */
    private static int[] afterRequests(SimulatedFamily family, Household house, int[] owners) {
        List<UUID> heirs = IntStream.range(0, SimulatedFamily.HEIRS)
                .mapToObj(Household::heir)
                .toList();
        List<UUID> lots = house.lots.stream().map(ListedLot::id).toList();
        Map<UUID, Map<UUID, Integer>> requests = new HashMap<>();
        for (int heir = 0; heir < heirs.size(); heir++) {
            for (int thing : family.heirs().get(heir).wanted()) {
                if (owners[thing] == Allocation.NOBODY) {
                    requests.computeIfAbsent(lots.get(thing), lot -> new HashMap<>())
                            .put(heirs.get(heir), 1);
                }
            }
        }
        int[] after = owners.clone();
        new LeftoverDraw(
                        requests,
                        Set.copyOf(heirs),
                        lots,
                        IntStream.of(owners)
                                .mapToObj(owner -> owner == Allocation.NOBODY ? null : heirs.get(owner))
                                .toList())
                .moves(house.frozen.secret().orElseThrow())
                .forEach(move -> after[move.lot()] = heirs.indexOf(move.to()));
        return after;
    }

    private static double part(SimulatedFamily family, int[] owners) {
        return family.heirs().get(0).truePart(thing -> owners[thing] == 0);
    }
}
