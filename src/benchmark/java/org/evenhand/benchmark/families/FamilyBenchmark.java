package org.evenhand.benchmark.families;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.estate.rule.Division;
import org.evenhand.fairness.Allocation;
import org.evenhand.record.Canonical;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sends each heir's sheet through the reader, the draft, the rule and the search, and scores the result by true values. */
@Command(
        name = "families",
        mixinStandardHelpOptions = true,
        description = "Compares ways of asking heirs with taking turns.")
public final class FamilyBenchmark implements Runnable {
    /** The tricks take five more divisions for each family, so they are tried only against what the pages offer. */
    private static final Set<Asking> TRICKED = EnumSet.of(Asking.FIVE_WORDS, Asking.RATINGS, Asking.SECOND_LOOK);

    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--count", description = "Families of each kind. Default: ${DEFAULT-VALUE}.")
    int count = 60;

    @Option(names = "--only", split = ",", description = "Ways of asking: ${COMPLETION-CANDIDATES}. Default: all.")
    List<Asking> ways = List.of(Asking.values());

    @Option(names = "--paying", description = "Measure firm limits on paying instead.")
    boolean paying;

    @Option(names = "--hiding", description = "Measure hiding wishes and asking for leftovers instead.")
    boolean hiding;

    private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    private int divisions;
    private int unproved;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new FamilyBenchmark()).execute(arguments));
    }

    @Override
    public void run() {
        if (paying) {
            PayLimitTrial.run(families(SimulatedFamily.Kind.HOUSE), new Random(seed), out);
            return;
        }
        if (hiding) {
            HidingTrial.printHeadings(out);
            Stream.of(SimulatedFamily.Kind.values()).forEach(kind -> HidingTrial.run(kind, families(kind), out));
            return;
        }
        out.println("| Kind | Way | Worst-off heir | Mean | None of their top three | Best blind trick |");
        out.println("|---|---|---|---|---|---|");
        for (SimulatedFamily.Kind kind : SimulatedFamily.Kind.values()) {
            List<SimulatedFamily> families = families(kind);
            print(
                    kind,
                    "taking turns",
                    families.stream()
                            .flatMap(family -> family.byTurns().stream().map(owners -> new Divided(family, owners)))
                            .toList(),
                    "");
            ways.forEach(way -> measure(kind, way, families));
        }
        out.printf("%n%d divisions, of which %d were not fully proved.%n", divisions, unproved);
    }

    private List<SimulatedFamily> families(SimulatedFamily.Kind kind) {
        // Neighbouring seeds give Random nearly the same first numbers, so it gets a hash.
        Random random = new Random(new BigInteger(Canonical.hash(List.of(seed, kind)), 16).longValue());
        return Stream.generate(() -> SimulatedFamily.of(kind, random))
                .limit(count)
                .toList();
    }

    private void measure(SimulatedFamily.Kind kind, Asking way, List<SimulatedFamily> families) {
        List<Divided> results = new ArrayList<>();
        double honestParts = 0;
        Map<Trick, Double> trickedParts = new EnumMap<>(Trick.class);
        for (SimulatedFamily family : families) {
            Household house = Household.plain(way.rule, SimulatedFamily.HEIRS, SimulatedFamily.THINGS, results.size());
            List<Wishes> honest = family.heirs().stream()
                    .map(heir -> house.wishes(house.uploaded(way.sheetOf(heir))))
                    .toList();
            Division division = divide(house, honest);
            results.add(new Divided(family, division.given().owners()));
            honestParts += firstHeirsPart(family, division);
            for (Trick trick : TRICKED.contains(way) ? List.of(Trick.values()) : List.<Trick>of()) {
                List<Wishes> wishes = new ArrayList<>(honest);
                wishes.set(
                        0, house.wishes(house.uploaded(trick.sheet(honest.get(0).values(), family.fame()))));
                trickedParts.merge(trick, firstHeirsPart(family, divide(house, wishes)), Double::sum);
            }
        }
        double honestly = honestParts;
        print(
                kind,
                way.title,
                results,
                trickedParts.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(best -> String.format(
                                Locale.ROOT,
                                "%+.1f%% (%s)",
                                100 * (best.getValue() / honestly - 1),
                                best.getKey().title()))
                        .orElse(""));
    }

    /** With all that the search gave to nobody, as if no other heir had offered to take it. That flatters a trick. */
    private static double firstHeirsPart(SimulatedFamily family, Division division) {
        Allocation proved = division.drawn().verdict().allocation();
        return family.heirs()
                .get(0)
                .truePart(thing -> proved.owner(thing) == 0 || proved.owner(thing) == Allocation.NOBODY);
    }

    private Division divide(Household house, List<Wishes> wishes) {
        Division division = house.divide(wishes);
        divisions++;
        unproved += division.drawn().verdict().proved() ? 0 : 1;
        return division;
    }

    private void print(SimulatedFamily.Kind kind, String way, List<Divided> results, String trick) {
        out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f%% | %.1f%% | %.1f%% | %s |%n",
                kind.name().toLowerCase(Locale.ROOT),
                way,
                Divided.worstOffPercent(results),
                Divided.meanPercent(results),
                Divided.percentWithoutTheirTopThree(results),
                trick);
    }
}
