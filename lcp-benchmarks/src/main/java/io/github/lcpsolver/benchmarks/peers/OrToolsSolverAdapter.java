package io.github.lcpsolver.benchmarks.peers;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.harness.SolverAdapter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * OR-Tools' routing solver with guided local search, as its manual advises. The matrix is handed over whole, so it
 * never calls back into Java. It has no seed.
 */
final class OrToolsSolverAdapter implements SolverAdapter {

    @Override
    public Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost) {
        CvrpInstanceData cvrp = new CvrpInstanceData(problem);
        int vehicles = (int) Math.min(
                cvrp.maxVehicles(),
                5 + 1.25 * (double) Arrays.stream(cvrp.demands).sum() / cvrp.capacity);
        RoutingIndexManager index = new RoutingIndexManager(cvrp.nodes, vehicles, 0);
        RoutingModel model = new RoutingModel(index);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(cvrp.distances));
        model.addDimension(model.registerUnaryTransitVector(cvrp.demands), 0, cvrp.capacity, true, "load");
        model.addAtSolutionCallback(
                () -> onBestCost.accept(cvrp.cost((double) model.costVar().max())));
        var solution = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.SAVINGS)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(com.google.protobuf.Duration.newBuilder()
                        .setSeconds(time.toSeconds())
                        .setNanos(time.toNanosPart()))
                .build());
        List<List<Integer>> routes = new ArrayList<>();
        for (int vehicle = 0; vehicle < vehicles && solution != null; vehicle++) {
            List<Integer> route = new ArrayList<>();
            for (long at = solution.value(model.nextVar(model.start(vehicle)));
                    !model.isEnd(at);
                    at = solution.value(model.nextVar(at))) {
                route.add(index.indexToNode(at));
            }
            if (!route.isEmpty()) {
                routes.add(route);
            }
        }
        return cvrp.toPlan(routes);
    }
}
