package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;

/** Adds a rule of one's own: an abattoir that lets no lorry call at more than three farms before it is washed. */
public final class OwnRule {
    private OwnRule() {}

    /** Counts the farms beyond three. */
    public static final class ThreeFarms implements TourRule {
        @Override
        public String name() {
            return "three farms a tour";
        }

        @Override
        public int excess(TourFacts tour) {
            int farms = 1;
            for (int stop = 1; stop < tour.size(); stop++) {
                farms += tour.order(stop).farm().equals(tour.order(stop - 1).farm()) ? 0 : 1;
            }
            return Math.max(0, farms - 3);
        }
    }

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(60).build();
        Solver solver =
                TabuSearchSolver.builder().addRule(new ThreeFarms()).threads(1).build();
        Result result = solver.solve(week, Stop.afterIterations(5_000));
        System.out.println(
                "Valid: " + result.valid() + ", in " + result.plan().tours().size() + " tours");
    }
}
