package io.github.lcpsolver.benchmarks.quality;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One run, as the plain evaluator judged it.
 *
 * @param trace the cost of the best valid plan over time
 */
record Trial(
        String instance, String contender, long seed, boolean valid, double cost, double seconds, List<Point> trace) {
    /** A cost, and the second at which it was reported. */
    record Point(double second, double cost) {}

    OptionalDouble firstValid() {
        return valid ? trace.stream().mapToDouble(Point::second).findFirst() : OptionalDouble.empty();
    }

    /** Returns the cost at a second; infinity before the first valid plan. */
    double costAt(double second) {
        return trace.stream()
                .filter(point -> point.second() <= second)
                .mapToDouble(Point::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
