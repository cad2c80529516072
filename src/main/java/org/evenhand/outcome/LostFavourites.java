package org.evenhand.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.division.Divider;
import org.evenhand.division.Verdict;
import org.evenhand.division.Why;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.outcome.result.Favourites;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;

/** Works out why each heir who sealed does not get some of their {@link Favourites}. */
final class LostFavourites {
    private final Closing closing;
    private final int[] firstPortions;
    private final int[] copies;

    /** @param lot its place in the terms */
    record Reason(UUID heir, int lot, Why why) {
        @Override
        public String toString() {
            return "Reason";
        }
    }

    /** @param rank how many favourites the heir lost that come before this one */
    private record Loss(int heir, int lot, int rank) {}

    LostFavourites(Closing closing, List<ListedLot> lots) {
        this.closing = closing;
        copies = lots.stream().mapToInt(ListedLot::copies).toArray();
        firstPortions = new int[copies.length];
        for (int lot = 1; lot < copies.length; lot++) {
            firstPortions[lot] = firstPortions[lot - 1] + copies[lot - 1];
        }
    }

    /** Every heir's dearest loss is asked about before anyone's second, so that the budget serves them alike. */
    List<Reason> reasons(Divider divider, Problem problem, Verdict verdict) {
        List<UUID> heirs = closing.takingPart();
        List<Loss> losses = closing.entries().stream()
                .filter(entry -> entry.basis() == Basis.SEALED)
                .flatMap(entry -> lossesOf(heirs.indexOf(entry.heir()), problem, verdict.allocation()).stream())
                .sorted(Comparator.comparingInt(Loss::rank))
                .toList();
        // Copies are alike, so the answer for the first is the answer for the lot.
        List<Why> answers = divider.explain(
                problem,
                verdict,
                losses.stream()
                        .map(loss -> new Why.Question(loss.heir(), firstPortions[loss.lot()]))
                        .toList());
        return IntStream.range(0, losses.size())
                .mapToObj(at -> new Reason(
                        heirs.get(losses.get(at).heir()), losses.get(at).lot(), answers.get(at)))
                .toList();
    }

    private List<Loss> lossesOf(int heir, Problem problem, Allocation allocation) {
        List<Long> values = Arrays.stream(firstPortions)
                .mapToObj(portion -> problem.value(heir, portion))
                .toList();
        List<Loss> losses = new ArrayList<>();
        Favourites.among(values).stream()
                .limit(Favourites.MOST)
                .filter(lot -> IntStream.range(firstPortions[lot], firstPortions[lot] + copies[lot])
                        .noneMatch(portion -> allocation.owner(portion) == heir))
                .forEachOrdered(lot -> losses.add(new Loss(heir, lot, losses.size())));
        return losses;
    }
}
