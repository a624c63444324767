package io.github.lcpsolver.benchmarks.peers;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanCompleter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The numbers of a problem from a .vrp file. Node 0 is the depot. */
final class CvrpInstanceData {
    final int nodes;
    final long[][] distances;
    final long[] demands;
    final int capacity;

    private final Problem problem;

    CvrpInstanceData(Problem problem) {
        if (problem.categories().stream().noneMatch(category -> category.id().equals("unit"))) {
            throw new IllegalArgumentException("The other solvers take .vrp files only.");
        }
        this.problem = problem;
        List<Place> places = Stream.concat(
                        Stream.of(problem.abattoirs().get(0).place()),
                        problem.farms().stream().map(Farm::place))
                .toList();
        nodes = places.size();
        distances = places.stream()
                .map(from -> places.stream()
                        .mapToLong(to ->
                                problem.travel().leg(from, to).orElseThrow().metres())
                        .toArray())
                .toArray(long[][]::new);
        demands = LongStream.concat(
                        LongStream.of(0),
                        problem.orders().stream()
                                .map(order -> order.animals().get(0))
                                .mapToLong(lot -> lot.category().equals("unit") ? lot.count() : 0))
                .toArray();
        capacity = problem.vehicles().get(0).payloadKg().orElseThrow();
    }

    int maxVehicles() {
        return problem.vehicles().size();
    }

    double cost(double distance) {
        return distance * problem.objective().perKm() / 1000;
    }

    /** Returns routes of nodes as a plan, for our evaluator to judge. */
    Plan toPlan(List<List<Integer>> routes) {
        List<TourOutline> tours = new ArrayList<>();
        for (List<Integer> route : routes) {
            tours.add(TourOutline.builder(
                            problem.vehicles().get(tours.size() % maxVehicles()).id(),
                            problem.days().get(0).date(),
                            route.stream()
                                    .map(node -> problem.orders().get(node - 1).id())
                                    .toList())
                    .build());
        }
        return PlanCompleter.complete(problem, tours);
    }
}
