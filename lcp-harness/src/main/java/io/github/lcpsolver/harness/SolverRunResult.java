package io.github.lcpsolver.harness;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The result of one solver on one instance with one seed, as checked by {@code PlanChecker}.
 *
 * @param trace the cost of the best valid plan over time
 */
record SolverRunResult(
        String instance, String solver, long seed, boolean valid, double cost, double seconds, List<CostSample> trace) {
    /** A cost, and the second at which it was reported. */
    record CostSample(double second, double cost) {}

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
}
