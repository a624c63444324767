package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The time of an iteration of {@code hybrid}, without and with a cheap rule of the caller's. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(RuleBenchmark.ITERATIONS)
public class RuleBenchmark extends SolvedWeek {
    static final int ITERATIONS = 20_000;

    /** Charges the square of a tour's stops. */
    private static final class FewStops implements TourRule {
        @Override
        public String name() {
            return "few stops";
        }

        @Override
        public double cost(TourFacts tour) {
            return 0.5 * tour.size() * tour.size();
        }
    }

    /** Charges the hours of the vehicle that works longest. */
    private static final class LongestWeek implements FleetRule {
        @Override
        public String name() {
            return "longest week";
        }

        @Override
        public long measure(TourFacts tour) {
            return tour.duration().toSeconds();
        }

        @Override
        public double cost(Totals seconds) {
            long longest = 0;
            for (int vehicle = 0; vehicle < seconds.vehicles(); vehicle++) {
                longest = Math.max(longest, seconds.ofVehicle(vehicle));
            }
            return 20.0 * longest / 3600;
        }
    }

    @Override
    void prepare() {}

    @Benchmark
    public Result noRule() {
        return solve(OwnRules.NONE);
    }

    @Benchmark
    public Result tourRule() {
        return solve(OwnRules.of(new FewStops()));
    }

    @Benchmark
    public Result fleetRule() {
        return solve(OwnRules.of(new LongestWeek()));
    }

    private Result solve(OwnRules rules) {
        return TabuSearchSolver.builder()
                .threads(1)
                .addRules(rules)
                .build()
                .solve(shared.instance().problem, Stop.afterIterations(ITERATIONS));
    }
}
