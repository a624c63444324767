package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Variation;
import io.github.lcpsolver.core.LairageSimulator;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;

/** Solves so that no slaughter line runs out of animals, and simulates the plan with and without delays. */
public final class Simulate {
    private Simulate() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        Solver solver = TabuSearchSolver.builder().steadyStock(true).threads(1).build();
        Plan plan = solver.solve(week, Stop.afterIterations(5_000)).plan();

        for (LineOutcome line : LairageSimulator.simulate(week, plan).lines()) {
            System.out.println(line.type() + " line idle for " + line.idle().toMinutes() + " min");
        }
        Risk risk = LairageSimulator.assess(week, plan, Variation.builder().build(), 200, 1);
        System.out.println("Chance of a line stop: " + risk.lineStop().value());
    }
}
