package io.github.lcpsolver.harness;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The result of one solver on one instance with one seed, as checked by {@code PlanChecker}.
 *
 * @param valid whether it ended in time with a valid plan
 * @param trace the cost of the best valid plan over time
 * @param failure why it does not count, if it crashed or overran; else empty
 * @param iterations as the solver states them, or empty
 * @param operators the same for each operator's tries, successes and seconds
 */
record SolverRunResult(
        Key key,
        boolean valid,
        double cost,
        double seconds,
        List<CostSample> trace,
        String failure,
        String iterations,
        String operators) {
    record Key(String instance, String solver, long seed) {}

    /** A cost, and the second at which it was reported. */
    record CostSample(double second, double cost) {}

    String instance() {
        return key.instance;
    }

    String solver() {
        return key.solver;
    }

    OptionalDouble firstValidSeconds() {
        return valid ? trace.stream().mapToDouble(CostSample::second).findFirst() : OptionalDouble.empty();
    }

    /** Returns the cost at a second; infinity before the first valid plan. */
    double costAt(double second) {
        return trace.stream()
                .filter(point -> point.second() <= second)
                .mapToDouble(CostSample::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the integral over some seconds of the primal gap (Berthold 2013): (cost − reference) / cost, and 1
     * without a valid plan.
     */
    double primalIntegral(double reference, double horizon) {
        double integral = 0;
        double from = 0;
        double gap = 1;
        for (CostSample sample : trace) {
            double to = Math.min(horizon, sample.second);
            integral += gap * (to - from);
            from = to;
            gap = Math.min(gap, sample.cost > reference ? (sample.cost - reference) / sample.cost : 0);
        }
        return integral + gap * (horizon - from);
    }
}
