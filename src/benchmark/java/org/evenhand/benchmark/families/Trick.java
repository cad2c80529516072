package org.evenhand.benchmark.families;

import java.util.List;
import java.util.Locale;

/** A way to misstate one's values that needs no knowledge of the others' answers. */
enum Trick {
    NAME_ONLY_TWO,
    NAME_ONLY_TWELVE,
    HIDE_THE_PLAIN_THINGS,
    NAME_ONLY_THE_FAMOUS,
    TREBLE_THE_FAMOUS;

    private static final double PLAIN = 2.5;
    private static final double FAMOUS = 8;

    /** The sheet of an heir whose honest answers would seal these values. */
    String sheet(List<Long> honest, double[] fame) {
        List<Integer> ranked = SimulatedHeir.ranked(
                honest.stream().mapToDouble(Long::doubleValue).toArray());
        return Asking.sheet(thing -> String.valueOf(honest.get(thing)
                * switch (this) {
                    case NAME_ONLY_TWO -> ranked.indexOf(thing) < 2 ? 1 : 0;
                    case NAME_ONLY_TWELVE -> ranked.indexOf(thing) < 12 ? 1 : 0;
                    case HIDE_THE_PLAIN_THINGS -> fame[thing] > PLAIN ? 1 : 0;
                    case NAME_ONLY_THE_FAMOUS -> fame[thing] > FAMOUS ? 1 : 0;
                    case TREBLE_THE_FAMOUS -> fame[thing] > FAMOUS ? 3 : 1;
                }));
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
