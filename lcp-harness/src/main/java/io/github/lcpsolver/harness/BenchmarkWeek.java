package io.github.lcpsolver.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Season;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * One week of the benchmark set. Its problem is not stored, but generated from its season, size and seed, and changed
 * as its name says.
 *
 * @param sha256 the checksum of its problem file
 * @param bestKnownCost the cost of its best known plan
 */
record BenchmarkWeek(String name, Season season, int orders, long seed, String sha256, double bestKnownCost) {
    static List<BenchmarkWeek> all() throws IOException {
        try (InputStream in = resource("weeks.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .map(cells -> new BenchmarkWeek(
                            cells[0],
                            Season.valueOf(cells[1].toUpperCase(Locale.ROOT)),
                            Integer.parseInt(cells[2]),
                            Long.parseLong(cells[3]),
                            cells[4],
                            Double.parseDouble(cells[5])))
                    .toList();
        }
    }

    Problem problem() {

        return switch (name.substring(0, name.lastIndexOf('-'))) {
            case "windows" -> WeekVariants.withWindows(simulated(orders, seed));
            case "haulier" -> WeekVariants.withHaulierRules(simulated(orders, seed));
            case "two-abattoirs" -> WeekVariants.joined(simulated(orders / 2, seed), simulated(orders / 2, seed + 1));
            default -> simulated(orders, seed);
        };
    }

    private Problem simulated(int size, long itsSeed) {
        return SimulatedWeek.builder().season(season).orders(size).seed(itsSeed).build();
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
