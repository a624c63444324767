package io.github.lcpsolver.benchmarks.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.harness.SolverAdapter;
import java.time.Duration;
import java.util.Random;
import java.util.function.DoubleConsumer;

/**
 * jsprit with its fast matrix and fast regret insertion. It cools by iterations, so a pilot run, which the harness's
 * clock counts but its time limit does not, finds how many fit the time.
 */
final class JspritSolverAdapter implements SolverAdapter {
    private static final int PILOT_SHARE = 10;

    @Override
    public Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost) {
        CvrpInstanceData cvrp = new CvrpInstanceData(problem);
        VehicleRoutingProblem vrp = toJspritProblem(cvrp);
        int[] done = {0};
        long[] firstIteration = {0};
        VehicleRoutingAlgorithm pilot = algorithm(vrp, seed, 1_000_000);
        pilot.addTerminationCriterion(found -> {
            firstIteration[0] = done[0]++ == 0 ? System.nanoTime() : firstIteration[0];
            return System.nanoTime() - firstIteration[0] > time.toNanos() / PILOT_SHARE;
        });
        pilot.searchSolutions();
        VehicleRoutingAlgorithm search = algorithm(vrp, seed, PILOT_SHARE * done[0]);
        long end = System.nanoTime() + time.toNanos();
        search.addTerminationCriterion(found -> {
            if (found.getSolution().getUnassignedJobs().isEmpty()) {
                onBestCost.accept(cvrp.cost(found.getSolution().getCost()));
            }
            return System.nanoTime() > end;
        });
        return cvrp.toPlan(Solutions.bestOf(search.searchSolutions()).getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(stop -> stop.getLocation().getIndex())
                        .toList())
                .filter(route -> !route.isEmpty())
                .toList());
    }

    private static VehicleRoutingAlgorithm algorithm(VehicleRoutingProblem vrp, long seed, int iterations) {
        return Jsprit.Builder.newInstance(vrp)
                .setRandom(new Random(seed))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.THREADS, "1")
                .setProperty(Jsprit.Parameter.ITERATIONS, Integer.toString(iterations))
                .buildAlgorithm();
    }

    private static VehicleRoutingProblem toJspritProblem(CvrpInstanceData cvrp) {
        FastVehicleRoutingTransportCostsMatrix.Builder costs =
                FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(cvrp.nodes, false);
        VehicleRoutingProblem.Builder vrp =
                VehicleRoutingProblem.Builder.newInstance().setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE);
        for (int from = 0; from < cvrp.nodes; from++) {
            for (int to = 0; to < cvrp.nodes; to++) {
                costs.addTransportDistance(from, to, (double) cvrp.distances[from][to]);
            }
            if (from > 0) {
                vrp.addJob(Service.Builder.newInstance("" + from)
                        .addSizeDimension(0, (int) cvrp.demands[from])
                        .setLocation(Location.newInstance(from))
                        .build());
            }
        }
        VehicleTypeImpl type = VehicleTypeImpl.Builder.newInstance("lorry")
                .addCapacityDimension(0, cvrp.capacity)
                .build();
        return vrp.addVehicle(VehicleImpl.Builder.newInstance("lorry")
                        .setType(type)
                        .setStartLocation(Location.newInstance(0))
                        .build())
                .setRoutingCost(costs.build())
                .build();
    }

    /** Its pilot run comes on top. */
    @Override
    public boolean isHeldToItsTime() {
        return false;
    }
}
