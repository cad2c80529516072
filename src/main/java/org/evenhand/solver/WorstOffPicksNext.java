package org.evenhand.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.phase.custom.CustomPhaseCommand;

/**
 * The construction phase. Whoever is worst off so far takes next, and takes the portion to which their claim is strongest
 * beside everyone else's. Public only for OptaPlanner.
 */
public final class WorstOffPicksNext implements CustomPhaseCommand<Plan> {
    /** Below 1, so that between claims that are about equal the large portions go first, while they can still be offset. */
    private static final double RIVAL_WEIGHT = 0.9;

    private record Picker(Heir heir, Deque<Lot> wishes) {}

    @Override
    public void changeWorkingSolution(ScoreDirector<Plan> scoreDirector) {
        Plan plan = scoreDirector.getWorkingSolution();
        Holdings holdings = new Holdings(plan);
        List<Picker> pickers = plan.getHeirs().stream()
                .map(heir -> new Picker(heir, wishes(plan, heir)))
                .collect(Collectors.toCollection(ArrayList::new));
        Comparator<Picker> turns = Comparator.<Picker, Boolean>comparing(
                        picker -> holdings.isContent(picker.heir().index()))
                .thenComparingLong(picker -> holdings.level(picker.heir().index()));
        while (!pickers.isEmpty()) {
            Picker next = pickers.stream().min(turns).orElseThrow();
            int heir = next.heir().index();
            Lot portion = next.wishes().poll();
            while (portion != null && (portion.getOwner() != null || !holdings.couldTake(heir, portion.item()))) {
                portion = next.wishes().poll();
            }
            if (portion == null) {
                pickers.remove(next);
            } else {
                holdings.give(portion.item(), heir);
                portion.handTo(next.heir(), scoreDirector);
            }
        }
        scoreDirector.triggerVariableListeners();
    }

    private static Deque<Lot> wishes(Plan plan, Heir heir) {
        Claims claims = plan.claims();
        double[] leads = new double[plan.getProblem().items()];
        for (Lot portion : plan.getLots()) {
            double rival = 0;
            for (Heir other : portion.getWanters()) {
                rival = other == heir ? rival : Math.max(rival, claims.of(other.index(), portion.item()));
            }
            double lead = claims.of(heir.index(), portion.item()) - RIVAL_WEIGHT * rival;
            // Where the claim is the weaker, what counts is how much is lost for each point gained.
            leads[portion.item()] = lead > 0 ? lead : lead / claims.gross(heir.index(), portion.item());
        }
        return plan.wantedBy(heir).stream()
                .sorted(Comparator.comparingDouble(portion -> -leads[portion.item()]))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }
}
