package io.github.lcpsolver.benchmarks.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.benchmarks.bound.LabelingPricer.Dominance;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.harness.BenchmarkInstance;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelingPricerTest {
    /** So few that an order remembers all others, and ng-routes have no cycles. */
    private static final int ORDERS = TourRelaxation.FIRST_MEMORY - 1;

    @Test
    void exactPricingFindsTheCheapestOfAllToursAtEveryLevel() throws IOException {
        Loader.loadNativeLibraries();
        Problem week = BenchmarkInstance.load("autumn-150").problem();
        int mostLevels = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Order> orders = new ArrayList<>(week.orders());
            Collections.shuffle(orders, random);
            Problem problem = week.toBuilder()
                    .orders(orders.subList(0, ORDERS))
                    .maxRide(Duration.ofMinutes(180 + random.nextInt(300)))
                    .build();
            Instance instance = Instance.of(problem, SolveOptions.DEFAULT);
            List<VehicleKind> kinds = VehicleKind.of(instance);
            try (MasterProblem master = new MasterProblem(instance, kinds)) {
                Duals duals =
                        new Duals(master, random.doubles(ORDERS, 0, 200).boxed().toList());
                for (VehicleKind kind : kinds) {
                    mostLevels = Math.max(mostLevels, assertExactWhileTightening(kind, duals, seed));
                }
            }
        }
        assertThat(mostLevels).isGreaterThan(4);
    }

    /** Bars the tours that it finds for as long as they break a constraint, and returns the number of levels. */
    private static int assertExactWhileTightening(VehicleKind kind, Duals duals, int seed) {
        TourRelaxation relaxation = new TourRelaxation(kind);
        double[][] legs = duals.ofLegs(kind);
        Map<Column, Double> found;
        do {
            LabelingPricer pricer = new LabelingPricer(relaxation, duals, Dominance.EXACT, 0, () -> false);

            assertThat(pricer.least[0])
                    .as("seed %d, level %d", seed, relaxation.levels.size())
                    .isCloseTo(leastCost(relaxation, legs, List.of(), 0), within(LabelingPricer.TOLERANCE));
            found = new LinkedHashMap<>();
            for (Column column : pricer.columns().toList()) {
                found.put(column, 1.0);
            }
        } while (relaxation.tighten(found));
        return relaxation.levels.size();
    }

    /** Tries every tour from the abattoir that ends with some stops. */
    private static double leastCost(TourRelaxation relaxation, double[][] legs, List<Integer> end, double cost) {
        int depot = relaxation.kind.depot();
        int first = end.isEmpty() ? depot : end.get(0);
        double least = Math.min(0, cost + legs[depot][first]);
        for (int order : relaxation.kind.orders) {
            List<Integer> longer = Stream.concat(Stream.of(order), end.stream()).toList();
            if (!end.contains(order) && relaxation.allows(longer)) {
                least = Math.min(least, leastCost(relaxation, legs, longer, cost + legs[order][first]));
            }
        }
        return least;
    }
}
