package org.evenhand.solver;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.optaplanner.core.api.solver.SolverFactory;

/**
 * The only use of the optaplanner-quarkus extension, which builds the factory from solverConfig.xml. To do without the
 * extension, return {@link Planner#standalone()} here.
 */
@Singleton
class QuarkusPlanner {
    @Produces
    @Singleton
    Planner planner(SolverFactory<Plan> solvers) {
        return new Planner(solvers);
    }
}
