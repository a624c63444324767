package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.util.List;

/** Gives the solver a matrix of one's own, in which the road between two farms is one-way. */
public final class OwnDistances {
    private OwnDistances() {}

    public static void main(String[] arguments) {
        int none = TravelMatrix.NO_ROAD;
        TravelMatrix roads = TravelMatrix.of(
                List.of("works", "north", "east"),
                new int[][] {{0, 20_000, 18_000}, {20_000, 0, none}, {18_000, 9_000, 0}},
                new int[][] {{0, 1_300, 1_200}, {1_300, 0, none}, {1_200, 700, 0}});
        Problem problem = FirstPlan.problem().toBuilder().travel(roads).build();

        Result result = TabuSearchSolver.builder().build().solve(problem, Stop.afterIterations(1_000));
        System.out.println(result.cost() + " km, first to "
                + result.plan().tours().get(0).stops().get(0).order());
    }
}
