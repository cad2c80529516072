package org.evenhand.solver;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.Move;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/**
 * The local search's moves. A move picked blindly seldom touches the heir whose level decides the score, so each of these
 * is a {@link Chain} that starts with someone who is behind. Public only for OptaPlanner.
 */
public final class MovesForTheWorstOff implements MoveIteratorFactory<Plan, Move<Plan>> {
    /** By heir, the portions of the working solution that they want. */
    private List<List<Lot>> wantedBy = List.of();

    @Override
    public void phaseStarted(ScoreDirector<Plan> scoreDirector) {
        Plan plan = scoreDirector.getWorkingSolution();
        wantedBy = plan.getHeirs().stream().map(plan::wantedBy).toList();
    }

    @Override
    public long getSize(ScoreDirector<Plan> scoreDirector) {
        Plan plan = scoreDirector.getWorkingSolution();
        return (long) plan.getLots().size() * plan.getHeirs().size();
    }

    @Override
    public Iterator<Move<Plan>> createOriginalMoveIterator(ScoreDirector<Plan> scoreDirector) {
        throw new UnsupportedOperationException("There are too many chains to list, so they are only drawn at random.");
    }

    @Override
    public Iterator<Move<Plan>> createRandomMoveIterator(ScoreDirector<Plan> scoreDirector, Random random) {
        Chain chain = new Chain(scoreDirector.getWorkingSolution(), wantedBy, random.nextLong());
        return Stream.<Move<Plan>>generate(chain::nextMove).iterator();
    }
}
