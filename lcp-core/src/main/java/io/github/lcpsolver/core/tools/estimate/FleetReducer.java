package io.github.lcpsolver.core.tools.estimate;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.StepListener;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes one vehicle after another off the road, for as long as a solver finds a valid plan. */
public final class FleetReducer {
    /** The vehicles of different builds that are tried for one size. */
    private static final int MAX_TRIES = 3;

    private final ProblemIndex index;
    private final Solver solver;
    private final Stop stop;
    private boolean isCancelled;

    public FleetReducer(Problem problem, Solver solver, Stop stop) {
        index = new ProblemIndex(problem);
        this.solver = solver;
        this.stop = stop;
    }

    public List<FleetSize> run(StepListener listener) {
        List<String> all = index.problem().vehicles().stream()
                .filter(vehicle -> vehicle.maxTours() > 0)
                .map(Vehicle::id)
                .toList();
        listener.onStep(0, all.size());
        FleetSize last = sizeOf(all, solver.solve(index.problem(), stop));
        List<FleetSize> sizes = new ArrayList<>(List.of(last));
        while (last.verdict().valid() && last.vehicles().size() > 1 && !isCancelled) {
            listener.onStep(sizes.size(), all.size());
            last = withOneLess(last);
            if (last.verdict().valid() || !isCancelled) {
                sizes.add(last);
            }
        }
        // A plan for fewer vehicles is one for more.
        for (int i = sizes.size() - 2; i >= 0; i--) {
            FleetSize fewer = sizes.get(i + 1);
            if (fewer.verdict().valid()
                    && fewer.verdict().cost() < sizes.get(i).verdict().cost()) {
                sizes.set(i, new FleetSize(sizes.get(i).vehicles(), fewer.plan(), fewer.verdict()));
            }
        }
        return sizes;
    }

    private FleetSize sizeOf(List<String> vehicles, Result result) {
        isCancelled = result.statistics().stopReason() == StopReason.CANCELLED;
        return new FleetSize(vehicles, result.plan(), result.verdict());
    }

    private FleetSize withOneLess(FleetSize size) {
        Map<String, Double> carried = size.plan().tours().stream()
                .collect(Collectors.toMap(
                        Tour::vehicle,
                        tour -> index.resolve(tour).orders().stream()
                                .mapToDouble(index::floorM2)
                                .sum(),
                        Double::sum));
        Set<List<Object>> builds = new HashSet<>();
        Iterator<Vehicle> candidates = size.vehicles().stream()
                .sorted(Comparator.comparingDouble(id -> carried.getOrDefault(id, 0.0)))
                .map(id -> requireNonNull(index.vehicles().get(id)))
                .filter(vehicle -> builds.add(List.of(vehicle.sections(), vehicle.trailer(), vehicle.payloadKg())))
                .limit(MAX_TRIES)
                .toList()
                .iterator();
        FleetSize smaller = without(candidates.next(), size);
        while (!smaller.verdict().valid() && candidates.hasNext() && !isCancelled) {
            smaller = without(candidates.next(), size);
        }
        return smaller;
    }

    private FleetSize without(Vehicle gone, FleetSize size) {
        List<String> kept =
                size.vehicles().stream().filter(id -> !id.equals(gone.id())).toList();
        if (size.plan().tours().stream().noneMatch(tour -> tour.vehicle().equals(gone.id()))) {
            return new FleetSize(kept, size.plan(), size.verdict());
        }
        // Farms and orders may name a vehicle, so it stays in the problem.
        Problem problem = index.problem().toBuilder()
                .vehicles(index.problem().vehicles().stream()
                        .map(vehicle -> kept.contains(vehicle.id())
                                ? vehicle
                                : vehicle.toBuilder().maxTours(0).build())
                        .toList())
                .build();
        return sizeOf(
                kept,
                solver.replan(
                        problem, Replanning.builder(size.plan()).changeCost(0).build(), stop));
    }
}
