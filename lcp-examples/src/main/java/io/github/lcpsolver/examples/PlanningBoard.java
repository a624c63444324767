package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.BestPlanListener;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanEdit;
import io.github.lcpsolver.core.PlanEditor;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.util.List;

/**
 * A planner's hour at a board: watch the search, ask where an order should go, move it, and see what its tour costs.
 */
public final class PlanningBoard {
    private PlanningBoard() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        BestPlanListener screen = (plan, verdict) -> System.out.println("Drawing " + plan + " at " + verdict.cost());
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Plan solved = solver.solve(week, Stop.afterIterations(5_000), screen).plan();

        PlanEditor board = PlanEditor.of(week, solved).removeOrder("o7").editor();
        List<PlanEdit> places = board.rankPlaces("o7", 3);
        for (PlanEdit place : places) {
            System.out.println("For " + place.costChange() + " more: " + place.brokenRules());
        }
        board = places.get(0).editor();
        System.out.println("Valid with the best place: " + board.verdict().valid());

        Tour target = board.plan().tours().get(0);
        PlanEdit dragged = board.moveOrder("o8", target, 0);
        dragged.brokenRules().forEach(violation -> System.out.println("Broken: " + violation.message()));
        board = dragged.brokenRules().isEmpty() ? dragged.editor() : board;

        CostBreakdown costs = PlanChecker.costs(week, board.plan());
        Tour first = board.plan().tours().get(0);
        System.out.println(first + " costs " + costs.of(first) + " of " + costs.total());
    }
}
