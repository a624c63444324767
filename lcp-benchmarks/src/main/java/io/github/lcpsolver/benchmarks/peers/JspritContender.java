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
import io.github.lcpsolver.benchmarks.quality.Contender;
import java.time.Duration;
import java.util.Random;
import java.util.function.DoubleConsumer;

/**
 * jsprit with its fast matrix and fast regret insertion. It cools by iterations, so a pilot run, which the harness's
 * clock counts but its time limit does not, finds how many fit the time.
 */
final class JspritContender implements Contender {
    private static final int PILOT_SHARE = 10;

    @Override
    public String name() {
        return "jsprit";
    }

    @Override
    public Plan solve(Problem problem, Duration time, long seed, DoubleConsumer progress) {
        Classic classic = new Classic(problem);
        VehicleRoutingProblem vrp = translate(classic);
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
                progress.accept(classic.cost(found.getSolution().getCost()));
            }
            return System.nanoTime() > end;
        });
        return classic.plan(Solutions.bestOf(search.searchSolutions()).getRoutes().stream()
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

    private static VehicleRoutingProblem translate(Classic classic) {
        FastVehicleRoutingTransportCostsMatrix.Builder costs =
                FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(classic.nodes, false);
        VehicleRoutingProblem.Builder vrp =
                VehicleRoutingProblem.Builder.newInstance().setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE);
        for (int from = 0; from < classic.nodes; from++) {
            for (int to = 0; to < classic.nodes; to++) {
                costs.addTransportDistance(from, to, (double) classic.distances[from][to]);
            }
            if (from > 0) {
                vrp.addJob(Service.Builder.newInstance("" + from)
                        .addSizeDimension(0, (int) classic.demands[from])
                        .setLocation(Location.newInstance(from))
                        .build());
            }
        }
        VehicleTypeImpl type = VehicleTypeImpl.Builder.newInstance("lorry")
                .addCapacityDimension(0, classic.capacity)
                .build();
        return vrp.addVehicle(VehicleImpl.Builder.newInstance("lorry")
                        .setType(type)
                        .setStartLocation(Location.newInstance(0))
                        .build())
                .setRoutingCost(costs.build())
                .build();
    }
}
