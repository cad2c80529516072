package org.evenhand.outcome.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The things that an heir wanted most: the first five, and any that they value as highly as the fifth. Equal things are
 * never told apart, so where that would make too many, the whole lowest group of equals is left out.
 */
public final class Favourites {
    /** Only the highest group of equals can pass this, and no more of it are shown or explained. */
    public static final int MOST = 12;

    static final int LEAST = 5;

    private Favourites() {}

    /**
     * Their places, the most wanted first.
     *
     * @param values by lot
     */
    public static List<Integer> among(List<Long> values) {
        Map<Long, List<Integer>> equals = IntStream.range(0, values.size())
                .filter(lot -> values.get(lot) > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        values::get, () -> new TreeMap<>(Comparator.<Long>reverseOrder()), Collectors.toList()));
        List<Integer> favourites = new ArrayList<>();
        for (List<Integer> group : equals.values()) {
            if (favourites.size() >= LEAST || (!favourites.isEmpty() && favourites.size() + group.size() > MOST)) {
                break;
            }
            favourites.addAll(group);
        }
        return favourites;
    }
}
