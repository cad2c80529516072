package org.evenhand.benchmark.load;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;

/** The estates of the benchmark, each made through the pages. */
record Households(String site) {
    /** 3 heirs and 100 items, with one valuation sealed. */
    void stored(int seed) {
        Random random = new Random(seed);
        opened(3, 100).member("Heir 1").seal(values(100, item -> 1 + random.nextInt(100)));
    }

    /** 5 heirs and 300 items. The heirs have drafts of everything already, which is the costly case. */
    List<Member> valuing(int seed) {
        Random random = new Random(seed);
        Family family = opened(5, 300);
        List<Member> heirs = Arrays.stream(names("Heir", 5)).map(family::member).toList();
        heirs.forEach(
                heir -> heir.value(values(300, item -> random.nextInt(100))).ok());
        return heirs;
    }

    /** 20 heirs with much the same taste and few items each, which takes the search longest. */
    Family hardToDivide() {
        Random random = new Random(1);
        int[] worth = random.ints(110, 200, 2_000).toArray();
        Family family = opened(20, worth.length);
        for (String heir : names("Heir", 20)) {
            family.member(heir).seal(values(worth.length, item -> worth[item] * (97 + random.nextInt(7))));
        }
        return family;
    }

    private Family opened(int heirs, int items) {
        return new Family(site, false)
                .withHeirs(names("Heir", heirs))
                .withItems(names("Thing", items))
                .allJoined()
                .opened();
    }

    private static Map<String, Integer> values(int items, IntUnaryOperator value) {
        String[] names = names("Thing", items);
        return IntStream.range(0, items).boxed().collect(Collectors.toMap(item -> names[item], value::applyAsInt));
    }

    private static String[] names(String kind, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> kind + " " + number)
                .toArray(String[]::new);
    }
}
