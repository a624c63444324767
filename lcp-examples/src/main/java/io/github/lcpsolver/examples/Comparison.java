package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;

/** Compares the three algorithms over a few seeds. With a limit on iterations, every run can be repeated. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(60).build();
        for (Algorithm algorithm : Algorithm.values()) {
            Stop stop = Stop.afterIterations(algorithm == Algorithm.HYBRID ? 5_000 : 300);
            for (int seed = 1; seed <= 2; seed++) {
                Result result = TabuSearchSolver.builder()
                        .algorithm(algorithm)
                        .seed(seed)
                        .threads(1)
                        .build()
                        .solve(week, stop);
                System.out.println(algorithm + "," + seed + "," + result.valid() + "," + result.cost());
            }
        }
    }
}
