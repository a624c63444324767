package io.github.lcpsolver.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.GZIPInputStream;

/**
 * One week of the benchmark set, whose problem and best known plan are resources.
 *
 * @param sha256 the checksum of its problem file
 * @param bestKnownCost the cost of its best known plan
 * @param lowerBound what {@code benchmarks bound} has proven
 */
record BenchmarkWeek(String name, String sha256, double bestKnownCost, OptionalDouble lowerBound) {
    static List<BenchmarkWeek> all() throws IOException {
        try (InputStream in = resource("weeks.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .map(cells -> new BenchmarkWeek(
                            cells[0],
                            cells[1],
                            Double.parseDouble(cells[2]),
                            cells[3].isEmpty()
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(Double.parseDouble(cells[3]))))
                    .toList();
        }
    }

    Problem problem() throws IOException {
        try (InputStream in = new GZIPInputStream(resource(name + ".json.gz"))) {
            return ProblemJson.read(in);
        }
    }

    Plan bestKnownPlan() throws IOException {
        try (InputStream in = new GZIPInputStream(resource(name + ".plan.json.gz"))) {
            return PlanJson.read(in).plan();
        }
    }

    private static InputStream resource(String name) {
        return requireNonNull(BenchmarkWeek.class.getResourceAsStream(name), name);
    }
}
