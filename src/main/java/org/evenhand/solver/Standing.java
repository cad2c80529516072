package org.evenhand.solver;

import org.optaplanner.core.api.score.stream.ConstraintJustification;

/** Where one heir stands: the match behind a rank's score. */
record Standing(int heir, long total, long level) implements ConstraintJustification {
    /** OptaPlanner quotes matches in its error messages, and those reach the log. */
    @Override
    public String toString() {
        return "Standing of heir " + heir;
    }
}
