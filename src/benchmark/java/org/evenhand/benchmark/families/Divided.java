package org.evenhand.benchmark.families;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A family and who got each thing. The figures are means over families, by what things are truly worth to each heir. */
record Divided(SimulatedFamily family, int[] owners) {
    static double worstOffPercent(List<Divided> results) {
        return 100
                * results.stream()
                        .mapToDouble(result -> result.parts().min().orElseThrow())
                        .average()
                        .orElseThrow();
    }

    static double meanPercent(List<Divided> results) {
        return 100 * results.stream().flatMapToDouble(Divided::parts).average().orElseThrow();
    }

    static double percentWithoutTheirTopThree(List<Divided> results) {
        return 100.0
                * results.stream().flatMapToInt(Divided::withoutTheirTopThree).count()
                / (results.size() * SimulatedFamily.HEIRS);
    }

    private DoubleStream parts() {
        return IntStream.range(0, SimulatedFamily.HEIRS)
                .mapToDouble(heir -> family.heirs().get(heir).truePart(thing -> owners[thing] == heir));
    }

    private IntStream withoutTheirTopThree() {
        return IntStream.range(0, SimulatedFamily.HEIRS)
                .filter(heir ->
                        family.heirs().get(heir).trueTopThree().stream().noneMatch(thing -> owners[thing] == heir));
    }
}
