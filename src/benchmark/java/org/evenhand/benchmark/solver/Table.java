package org.evenhand.benchmark.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.evenhand.division.Divider;
import org.evenhand.division.Why;
import org.evenhand.estate.rule.Division;
import org.evenhand.estate.rule.Search;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;

/**
 * One case of the benchmark.
 *
 * @param kind the tables with which it is summed up
 * @param reasons says why heirs lost their favourites, where the product would
 */
record Table(String kind, String name, Search search, BiFunction<Divider, Division, List<Why>> reasons) {
    /** The kind of the tables that go through the third rule. */
    static final String ESTATE = "estate";

    /** A problem that is divided once, as {@code solve} does it. */
    static Table of(String kind, String name, Problem problem) {
        Tickets tickets = new Tickets(new byte[0], ids(problem.heirs()), ids(problem.items()));
        Search search = Search.once(
                problem,
                (divider, limit, earlier, progress) ->
                        divider.withThirdCertificate().divideWithTieRule(problem, tickets, limit, earlier, progress));
        return new Table(kind, name, search, (divider, division) -> List.of());
    }

    private static List<String> ids(int count) {
        return IntStream.range(0, count).mapToObj(String::valueOf).toList();
    }
}
