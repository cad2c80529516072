package org.evenhand.solver;

import org.optaplanner.core.api.score.stream.ConstraintJustification;

/** Where one heir stands: the match behind a rank's score. */
record HeirLevel(int heir, long total, long level) implements ConstraintJustification {
    /** OptaPlanner quotes matches in its error messages, and those reach the log. */
    @Override
    public String toString() {
        return "Level of heir " + heir;
    }
}
