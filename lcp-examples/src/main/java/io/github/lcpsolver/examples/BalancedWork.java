package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourFacts;
import java.util.List;
import java.util.Locale;

/** Adds a rule that spans tours: the drivers are to work about equally long in the week. */
public final class BalancedWork {
    private BalancedWork() {}

    /** Charges 20 for each hour by which a driver works more than the mean. */
    public static final class EqualHours implements FleetRule {
        @Override
        public String name() {
            return "equal hours";
        }

        @Override
        public long measure(TourFacts tour) {
            return tour.duration().toSeconds();
        }

        @Override
        public double cost(Totals seconds) {
            double mean = 0;
            for (int vehicle = 0; vehicle < seconds.vehicles(); vehicle++) {
                mean += (double) seconds.ofVehicle(vehicle) / seconds.vehicles();
            }
            double above = 0;
            for (int vehicle = 0; vehicle < seconds.vehicles(); vehicle++) {
                above += Math.max(0, (double) seconds.ofVehicle(vehicle) - mean);
            }
            return 20 * above / 3600;
        }
    }

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        OwnRules rules = OwnRules.of(new EqualHours());
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder().threads(1);
        Result free = solver.build().solve(week, Stop.afterIterations(5_000));
        Result balanced = solver.addRules(rules).build().solve(week, Stop.afterIterations(5_000));
        for (Result result : List.of(free, balanced)) {
            double hours = PlanChecker.extraCost(week, result.plan(), rules) / 20;
            System.out.printf(
                    Locale.ROOT,
                    "Valid: %b, %.0f km, %.1f hours above the mean%n",
                    result.valid(),
                    result.cost(),
                    hours);
        }
    }
}
