package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Adds a move operator to the search, and prints what each operator did. */
public final class OwnOperator {
    private OwnOperator() {}

    /** Moves an order and the next stop of its tour, together, to just before a neighbour (Or-opt). */
    public static final class MovePair implements Operator {
        @Override
        public void propose(int order, Workbench bench) {
            PlanView plan = bench.plan();
            TourView own = plan.tourOf(order);
            int index = plan.indexOf(order);
            for (int i = 0; i < Math.min(8, plan.neighbours()) && index + 1 < own.size(); i++) {
                int neighbour = plan.neighbour(order, i);
                if (plan.isMovable(neighbour) && !plan.tourOf(neighbour).equals(own)) {
                    TourView other = plan.tourOf(neighbour);
                    int at = plan.indexOf(neighbour);
                    Draft draft = bench.draft();
                    draft.rewrite(own).add(own, 0, index).addTail(own, index + 2);
                    draft.rewrite(other)
                            .add(other, 0, at)
                            .add(own, index, index + 2)
                            .addTail(other, at);
                    bench.offer();
                }
            }
        }
    }

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(60).build();
        Solver solver = TabuSearchSolver.builder()
                .addOperator(new MovePair())
                .threads(1)
                .build();
        Result result = solver.solve(week, Stop.afterIterations(10_000));
        for (OperatorStatistics operator : result.statistics().operators()) {
            System.out.println(operator.name() + ": " + operator.successes() + " of " + operator.tries() + " in "
                    + operator.time().toMillis() + " ms");
        }
    }
}
